// The probes of an instrumented Swift solution.

import Foundation

public func kmp_mark(_ site: Int) {
    kmp_step(0)
    Driver.reply("probe \(site)\n")
}

public func kmp_see<Value>(_ site: Int, _ value: Value) {
    Driver.reply("probe \(site) \(Probes.encode(value))\n")
}

public func kmp_pass<Value>(_ site: Int, _ value: Value) -> Value {
    kmp_see(site, value)
    return value
}

public func kmp_patch<Table>(_ site: Int, _ table: inout Table) {
    guard let patch = Probes.patches.first, patch[0] == site else { return }
    Probes.patches.removeFirst()
    guard var entries = table as? [Int] else { return }
    entries.replaceSubrange(patch[1]..<patch[1] + patch.count - 2, with: patch[2...])
    table = entries as? Table ?? table
}

enum Probes {
    static var maxElements = 0
    private static let unknown = "{}"
    private static let printable = UInt8(ascii: " ")...UInt8(ascii: "~")

    static var patches = Driver.lines(of: "patches.kmp").map { line in
        String(decoding: line, as: UTF8.self).split(separator: " ").compactMap { Int($0) }
    }

    static func encode(_ value: Any, isNested: Bool = false) -> String {
        switch value {
        case let number as Int where type(of: value) == Int.self: return number.kmp_json
        case let flag as Bool where type(of: value) == Bool.self: return flag.kmp_json
        case let byte as UInt8 where printable.contains(byte): return text([byte])
        case let number as any BinaryInteger: return number.description
        case let character as Character: return text(character.utf8)
        case let string as any StringProtocol: return text(string.description.utf8)
        case let list as [Int] where type(of: value) == [Int].self && !isNested:
            return Array(list.prefix(maxElements)).kmp_json
        case let characters as [Character] where type(of: value) == [Character].self:
            return text(String(characters).utf8)
        default: return ascii(value).map(text) ?? reflected(Mirror(reflecting: value), isNested)
        }
    }

    /// An array made from a string's `utf8`, `utf16` or `unicodeScalars` is shown as that string.
    private static func ascii(_ value: Any) -> [UInt8]? {
        let types: [Any.Type] = [[UInt8].self, [UInt16].self, [UInt32].self]
        guard types.contains(where: { $0 == type(of: value) }),
            let codes = value as? [any BinaryInteger]
        else { return nil }
        let bytes = codes.map { UInt8(clamping: $0) }
        return bytes.allSatisfy(printable.contains) ? bytes : nil
    }

    private static func text(_ bytes: some Collection<UInt8>) -> String {
        bytes.count > maxElements
            ? size(bytes.count) : String(decoding: bytes, as: UTF8.self).kmp_json
    }

    private static func size(_ count: Int) -> String {
        "{\"size\":\(count)}"
    }

    private static func reflected(_ mirror: Mirror, _ isNested: Bool) -> String {
        switch mirror.displayStyle {
        case .optional:
            return mirror.children.first.map { encode($0.value, isNested: isNested) } ?? "null"
        case .collection where !isNested:
            let elements = mirror.children.prefix(maxElements).map {
                encode($0.value, isNested: true)
            }
            return "[" + elements.joined(separator: ",") + "]"
        case .collection, .set, .dictionary: return size(mirror.children.count)
        case .class: return mirror.descendant("next") == nil ? preorder(mirror) : linked(mirror)
        default: return unknown
        }
    }

    private static func linked(_ head: Mirror) -> String {
        var next: Mirror? = head
        var values: [String] = []
        while let node = next {
            guard let value = node.descendant("val") as? Int, values.count <= maxElements else {
                return unknown
            }
            values.append(String(value))
            next = node.descendant("next", "some").map { Mirror(reflecting: $0) }
        }
        return "{\"linked\":[" + values.joined(separator: ",") + "]}"
    }

    private static func preorder(_ root: Mirror) -> String {
        var waiting: [Mirror?] = [root]
        var values: [String] = []
        while let next = waiting.popLast() {
            guard let node = next else {
                values.append("null")
                continue
            }
            guard let value = node.descendant("val") as? Int, values.count <= maxElements else {
                return unknown
            }
            values.append(String(value))
            for side in ["right", "left"] {
                waiting.append(node.descendant(side, "some").map { Mirror(reflecting: $0) })
            }
        }
        return "{\"tree\":[" + values.joined(separator: ",") + "]}"
    }
}
