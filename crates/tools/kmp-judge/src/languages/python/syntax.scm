; Labels Python's nodes. `kmp_code::Kind` says what each label means.

(class_definition name: (_) @name body: (_) @body) @Class
(function_definition name: (_) @name body: (_) @body) @Function @Scope
(lambda body: (_) @body) @Function @Scope
((function_definition name: (_) @_name) @Initializer (#eq? @_name "__init__"))
[(import_statement) (import_from_statement)] @Import
[(list_comprehension) (generator_expression) (set_comprehension) (dictionary_comprehension)] @Scope
(block) @Block

(if_statement condition: (_) @condition consequence: (_) @body) @If
(elif_clause condition: (_) @condition consequence: (_) @body) @If
(if_statement (elif_clause) @alternative) @If
(if_statement (else_clause body: (_) @alternative)) @If
(while_statement condition: (_) @condition body: (_) @body) @Loop @While
(for_statement left: (_) @target right: (_) @iterable body: (_) @body) @Loop @Binding
(for_in_clause left: (_) @target right: (_) @iterable) @ForClause @Binding
(return_statement (_)? @value) @Return
[(break_statement) (continue_statement) (raise_statement)] @Jump
(print_statement) @Print
((call function: (identifier) @_name) @Print (#eq? @_name "print"))

((parameters (_) @target @Binding @Parameter) (#not-eq? @target "self"))
(lambda_parameters (_) @target @Binding @Parameter)
(assignment left: (_) @target "=" @operator right: (_) @value) @Assignment @Binding
(named_expression name: (_) @target ":=" @operator value: (_) @value) @Assignment @Binding
(augmented_assignment left: (_) @target operator: _ @operator right: (_) @value) @Assignment
((call function: (attribute object: (_) @target attribute: (_) @_name) arguments: (argument_list (_) @value)) @Append
 (#eq? @_name "append"))

(binary_operator left: (_) @left operator: _ @operator right: (_) @right) @Binary
(boolean_operator left: (_) @left operator: _ @operator right: (_) @right) @Binary
(comparison_operator (_) @left . operators: _ @operator . (_) @right) @Binary
(unary_operator operator: _ @operator argument: (_) @value) @Unary
(not_operator "not" @operator argument: (_) @value) @Unary
(parenthesized_expression (_) @value) @Wrapper
(conditional_expression) @Conditional
(subscript value: (_) @object subscript: (_) @index) @Subscript
(slice) @Range
(call function: (_) @callee) @Call
(call arguments: (argument_list (_) @argument)) @Call
((call function: (identifier) @_name arguments: (argument_list (_) @object)) @Length (#eq? @_name "len"))
(attribute object: (_) @object attribute: (_) @name @Property) @Member
((attribute object: (identifier) @_self @Property) @Identifier (#eq? @_self "self"))
(keyword_argument name: (_) @Property)
[(pattern_list) (tuple_pattern) (list_pattern) (expression_list) (tuple)] @Tuple
[(list) (list_comprehension)] @List
(identifier) @Identifier
[(integer) (float)] @Number
(string) @String
