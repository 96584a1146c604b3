export type Path = readonly (string | number)[];

/** Something wrong with a row or a definition. The path starts at a field, and is empty for the whole. */
export interface Problem {
  path: Path;
  message: string;
}

export function under(path: Path, problems: readonly Problem[]): Problem[] {
  return problems.map((problem) => ({ ...problem, path: [...path, ...problem.path] }));
}
