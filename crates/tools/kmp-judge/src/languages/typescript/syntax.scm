; What TypeScript adds to JavaScript's query.

(as_expression . (_) @value) @Wrapper
(non_null_expression (_) @value) @Wrapper
