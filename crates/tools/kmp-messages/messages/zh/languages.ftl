### What is said of one programming language.

## Python

install_python =
    { SYSTEM() ->
        [macos] 请从 https://www.python.org 安装 Python 3.8 或更高版本，或者运行：brew install python
        [windows] 请从 https://www.python.org 安装 Python 3.8 或更高版本，或者运行：winget install Python.Python.3.14
       *[other] 请从 https://www.python.org 或用包管理器安装 Python 3.8 或更高版本（Debian 和 Ubuntu 上是 python3）
    }
no_working_python = PATH 里没有可用的 python3、python 或 py；{ $advice }
note_indented_file = 整个文件都有缩进。力扣要求代码从第一列开始。
list_node_in_python = val 和 next，没有下一个结点时为 None
tree_node_in_python = val、left 和 right，没有孩子时为 None
python_2_advice = 评测器只兼容 `xrange`、`cmp` 和 `print`。请按力扣的“Python3”来写，整除用 `//`。
python_2_differs =
    这个文件是 Python 2 的，在 Python 3 下会出错，因为 `{ $text }` 的含义变了。
    { $name }:{ $line }: { $advice }
note_python_2 = 这个文件是 Python 2 的。评测时用的是 Python 3，并兼容了 `xrange`、`cmp` 和 `print`。在力扣上请选择“Python”，而不是“Python3”。
python_2_may_explain = 这个文件是 Python 2 的，这个错误可能是因为在 Python 3 下运行：{ $advice }
note_python_2_starter = 这看起来是力扣 Python 2 的初始代码，那里的 `/` 会向下取整。评测器用的是 Python 3，整除要写 `//`。

## C and C++

list_node_in_c = 含 val 和 next 的结构体，没有下一个结点时为 NULL
tree_node_in_c = 含 val、left 和 right 的结构体，没有孩子时为 NULL
starter_returns_a_block = 返回 malloc 得到的内存，并把长度写入 *returnSize。
install_c_or_cpp =
    { SYSTEM() ->
        [macos] 请安装苹果的命令行工具：xcode-select --install
        [windows] 请从 https://www.msys2.org 安装 MSYS2，在它的终端里运行 `pacman -S mingw-w64-ucrt-x86_64-gcc`，再把 C:\msys64\ucrt64\bin 加入 PATH
       *[other] 请用包管理器安装 gcc 或 clang（Debian 和 Ubuntu 上是 build-essential）
    }
list_node_in_cpp = val 和 next，没有下一个结点时为 nullptr
tree_node_in_cpp = val、left 和 right，没有孩子时为 nullptr
index_assertion_failed = 下标越界：断言 { $assertion }
assertion_failed = 断言 { $assertion }
uncaught_exception = 未捕获的异常 { $exception }{ $what }
crash_local_variable = 局部变量在所在的函数或代码块结束之后还被使用
crash_returned_string = 返回的字符串没有结束符，或者已经被释放
crash_unterminated_string = 字符串没有结束符
no_sanitizer = 这个编译器的 AddressSanitizer 不可用，所以越界读写可能发现不了
note_narrow_long = `long` 在这台机器上是 32 位，在力扣上是 64 位，所以这个错误可能只在本机出现。请写 `long long`，它在哪里都是 64 位。
variable_names_a_missing_tool = 它是由 { $variable } 指定的，请把这个变量设为某个编译器，或者取消设置
tool_does_not_work = { $name } 无法使用；{ $advice }

## Rust

install_rust = 请从 https://rustup.rs 安装 Rust 1.85 或更高版本，以及它的链接器：{ SYSTEM() ->
        [macos] xcode-select --install
        [windows] Visual Studio 的 C++ 生成工具（rustup 会提示安装）
       *[other] 用包管理器安装 gcc
    }
crate_is_missing = 力扣有 { $name } { $on_leetcode } 这个 crate，这台机器上却没有，而评测器不会下载任何东西；请在任意项目里运行 `cargo add { $name }@{ $on_leetcode }` 和 `cargo fetch`，然后重新评测
c_library_is_missing = 力扣提供 { $name } 库，但这台机器上没有；请安装后重新评测。{ SYSTEM() ->
        [macos] Homebrew 里是 uthash，或 glib 和 pkgconf
        [windows] MSYS2 里是 mingw-w64-ucrt-x86_64-uthash，或 -glib2 和 -pkgconf
       *[other] Debian 和 Ubuntu 上是 uthash-dev，或 libglib2.0-dev 和 pkg-config
    }
npm_package_is_missing = 力扣提供 { $name } 包，但这台机器上没有，评测程序也不会下载任何东西；请运行 `npm install --global { $name }`，然后重新评测
list_node_in_rust = val 和 next，next 的类型是 Option<Box<ListNode>>
tree_node_in_rust = val、left 和 right，孩子的类型是 Option<Rc<RefCell<TreeNode>>>

## PHP

install_php =
    { SYSTEM() ->
        [macos] 请安装 PHP 8：brew install php
        [windows] 请从 https://www.php.net 安装 PHP 8，并把它的文件夹加入 PATH
       *[other] 请用包管理器安装 PHP 8（Debian 和 Ubuntu 上是 php-cli）
    }
list_node_in_php = $val 和 $next，没有下一个结点时为 null
tree_node_in_php = $val、$left 和 $right，没有孩子时为 null
bcmath_is_missing = 力扣有 PHP 的 bcmath 扩展，这台机器上却没有；请安装它，例如包管理器里的 php-bcmath

## C#

install_dotnet = 请从 https://dotnet.microsoft.com/download 安装 .NET SDK
no_dotnet_sdk = dotnet 没有列出 { $oldest } 或更高版本的 SDK；{ $advice }

## Swift

install_swift =
    { SYSTEM() ->
        [macos] 请安装苹果的命令行工具：xcode-select --install
       *[other] 请从 https://www.swift.org/install 安装 Swift
    }
list_node_in_swift = val 和 next，没有下一个结点时为 nil
tree_node_in_swift = val、left 和 right，没有孩子时为 nil
swift_index_check = 下标没有通过检查：下标越界
swift_package_is_missing = 力扣有 { $name } 模块，单独的 swiftc 却没有，而评测器不会下载任何东西。下面找不到的名字可能来自这个模块。请删掉这条 import，用到它的地方改用标准库来写
note_string_index = 第 { $line } 行用了 `offsetBy` 或 `count`。在 `String` 上，两者都要逐个字符地走过去，Swift 题解太慢通常就是这个原因。请先转成 `Array(s.utf8)`，之后都用这个数组。

## The other languages

install_go =
    { SYSTEM() ->
        [macos] 请从 https://go.dev/dl 安装 Go，或者运行：brew install go
        [windows] 请从 https://go.dev/dl 安装 Go，或者运行：winget install GoLang.Go
       *[other] 请从 https://go.dev/dl 或用包管理器安装 Go（Debian 和 Ubuntu 上是 golang）
    }
list_node_in_go = Val 和 Next，没有下一个结点时为 nil
tree_node_in_go = Val、Left 和 Right，没有孩子时为 nil
install_java =
    { SYSTEM() ->
        [macos] 请从 https://adoptium.net 安装 JDK，或者运行：brew install openjdk
        [windows] 请从 https://adoptium.net 安装 JDK，或者运行：winget install Microsoft.OpenJDK.25
       *[other] 请从 https://adoptium.net 或用包管理器安装 JDK（Debian 和 Ubuntu 上是 default-jdk）
    }
list_node_with_null = val 和 next，没有下一个结点时为 null
tree_node_with_null = val、left 和 right，没有孩子时为 null
install_node =
    { SYSTEM() ->
        [macos] 请从 https://nodejs.org 安装 Node.js，或者运行：brew install node
        [windows] 请从 https://nodejs.org 安装 Node.js，或者运行：winget install OpenJS.NodeJS.LTS
       *[other] 请从 https://nodejs.org 或用包管理器安装 Node.js（Debian 和 Ubuntu 上是 nodejs）
    }
unknown_language = 支持的语言有 { $names }
unsupported_extension = 评测器不支持 .{ $extension } 文件的语言；支持的语言有 { $names }
install_typescript = { install_node }；然后运行：npm install --global typescript
