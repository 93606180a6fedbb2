### The site, and the form of its player.

site_title = A KMP study kit
site_other_edition = 中文
site_player = Player
site_practice = Practice
site_open_player = Open this player on a page of its own
site_search = Search this book …
site_search_results = Results:
site_no_search_results = No results.
play_title = Watch KMP on your own input
play_problem = Problem
play_approach = Approach
play_convention = Convention
play_table_alone = The table alone
play_examples = Try:
play_pasting = You can also paste an example from LeetCode into any field.
play_check_my_table = Check my table
play_check_table = Your table for { $pattern }, in any convention
play_is_no_case = { $value } is taken character for character, since it is no whole case ({ $reason }).
