// The one function beyond the language that every runtime of ours has, and that shared code needs.
declare function btoa(bytes: string): string;
