# Left out: LeetCode's signatures and its int lengths, a hook that the sanitizer names, a macro
# that takes a type, and C11's optional `_s` functions, which glibc lacks.
Checks: >
  clang-analyzer-*, bugprone-*,
  -bugprone-easily-swappable-parameters, -bugprone-narrowing-conversions,
  -bugprone-reserved-identifier, -bugprone-macro-parentheses,
  -clang-analyzer-security.insecureAPI.*
WarningsAsErrors: "*"
