### The site, and the form of its player.

site_title = KMP 学习套件
site_other_edition = English
site_player = 演示
site_practice = 练习
site_open_player = 在单独的页面里打开这个演示
site_search = 搜索本站……
site_search_results = 搜索结果：
site_no_search_results = 没有找到结果。
play_title = 用你自己的输入观察 KMP
play_problem = 题目
play_approach = 解法
play_convention = 写法
play_table_alone = 只求前缀表（next 数组）
play_examples = 试试：
play_pasting = 也可以把力扣的示例直接粘贴到任意一个输入框里。
play_check_my_table = 批改我算的表
play_check_table = 你为 { $pattern } 算出的表（哪种写法都行）
play_is_no_case = { $value } 不是完整的用例（{ $reason }），所以按原样逐字处理。
