export * from "./access";
export * from "./accounts";
export * from "./api-keys";
export * from "./audit";
export * from "./mail";
export * from "./policy";
export * from "./rows";
