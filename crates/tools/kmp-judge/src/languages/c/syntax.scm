; What C adds to the query that it shares with C++.

(if_statement condition: (_ (_) @condition)) @If
(while_statement condition: (_ (_) @condition)) @Loop
(type_definition declarator: (_) @target) @Binding
(enumerator name: (_) @target) @Binding
(subscript_expression argument: (_) @object index: (_) @index) @Subscript
(field_expression argument: (_) @object field: (_) @name) @Member
(field_identifier) @Property
(type_identifier) @Identifier
