// The bare name would load the copy that Node.js has deprecated, and the package has no types of its own.
declare module "punycode/punycode.js" {
  const punycode: { toASCII: (domain: string) => string; toUnicode: (domain: string) => string };
  export default punycode;
}
