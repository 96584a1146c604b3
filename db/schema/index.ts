export * from "./access";
export * from "./accounts";
export * from "./audit";
export * from "./policy";
export * from "./rows";
