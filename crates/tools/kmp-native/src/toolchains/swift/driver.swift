// Calls a Swift solution on each input. What is public is for the code that the judge writes.

import Foundation

/// Gives the answer as JSON.
public typealias kmp_Call = (kmp_Input) throws -> String
/// Runs a file's top-level statements.
public typealias kmp_Loader = () throws -> kmp_Call

public protocol kmp_Answer {
    var kmp_json: String { get }
}

extension Int: kmp_Answer {
    public var kmp_json: String { String(self) }
}

extension Bool: kmp_Answer {
    public var kmp_json: String { self ? "true" : "false" }
}

extension [Int]: kmp_Answer {
    public var kmp_json: String { "[" + map { String($0) }.joined(separator: ",") + "]" }
}

extension String: kmp_Answer {
    public var kmp_json: String {
        var bytes: [UInt8] = []
        for byte in utf8 {
            if byte < UInt8(ascii: " ") || byte == UInt8(ascii: "\"") || byte == UInt8(ascii: "\\")
            {
                bytes.append(contentsOf: String(format: "\\u%04x", byte).utf8)
            } else {
                bytes.append(byte)
            }
        }
        return "\"" + String(decoding: bytes, as: UTF8.self) + "\""
    }
}

/// One line of the inputs, and how long the call took on it.
public final class kmp_Input {
    private let fields: [ArraySlice<UInt8>]
    private let isTimed: Bool
    private(set) var nanoseconds = 0

    init(_ line: ArraySlice<UInt8>, isTimed: Bool) {
        fields = line.split(separator: UInt8(ascii: " "), omittingEmptySubsequences: false)
        self.isTimed = isTimed
    }

    public func text(_ index: Int) -> String {
        String(decoding: fields[index], as: UTF8.self)
    }

    public func numbers(_ index: Int) -> [Int] {
        let words = fields[index].split(separator: UInt8(ascii: ","))
        return words.compactMap { Int(String(decoding: $0, as: UTF8.self)) }
    }

    public func linkedList<Node>(
        _ index: Int,
        _ make: (Int) -> Node,
        _ next: ReferenceWritableKeyPath<Node, Node?>
    ) -> Node? {
        numbers(index).reversed().reduce(nil as Node?) { head, value in
            let node = make(value)
            node[keyPath: next] = head
            return node
        }
    }

    public func tree<Node>(
        _ index: Int,
        _ make: (Int) -> Node,
        _ left: ReferenceWritableKeyPath<Node, Node?>,
        _ right: ReferenceWritableKeyPath<Node, Node?>
    ) -> Node? {
        let triples = numbers(index)
        // Index 0 stands for no child, and is nil until the root is made, last.
        var nodes = [Node?](repeating: nil, count: triples.count / 3)
        for at in nodes.indices.reversed() {
            let node = make(triples[3 * at])
            node[keyPath: left] = nodes[triples[3 * at + 1]]
            node[keyPath: right] = nodes[triples[3 * at + 2]]
            nodes[at] = node
        }
        return nodes[0]
    }

    public func time<Answer: kmp_Answer>(_ call: () throws -> Answer) rethrows -> String {
        let began = isTimed ? Self.clock() : 0
        let answer = try call()
        nanoseconds = isTimed ? Self.clock() - began : 0
        return answer.kmp_json
    }

    private static func clock() -> Int {
        #if os(Windows)
            // Windows counts a thread's time only in steps of 16 ms.
            return Int(ProcessInfo.processInfo.systemUptime * 1e9)
        #else
            var time = timespec()
            clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time)
            return time.tv_sec * 1_000_000_000 + time.tv_nsec
        #endif
    }
}

/// Counts one turn of a loop. Swift cannot unwind from here, so the program ends when none is left.
public func kmp_step(_ line: Int) {
    Driver.stepsLeft -= 1
    if Driver.stepsLeft >= Driver.lastSteps { return }
    let (first, last) = Driver.looping
    Driver.looping = (min(first, line), max(last, line))
    if Driver.stepsLeft < 0 {
        Driver.reply("looping \(Driver.looping.first) \(Driver.looping.last)\n")
        exit(0)
    }
}

public func kmp_main(_ loaders: [kmp_Loader]) {
    let numbers = CommandLine.arguments.compactMap { Int($0) }
    let (first, end, keepsOutput, isBatch) = (numbers[0], numbers[1], numbers[2], numbers[3])
    (Driver.lastSteps, Probes.maxElements) = (numbers[4], numbers[5])
    if keepsOutput == 1 { setvbuf(stdout, nil, _IONBF, 0) }
    let worker = Thread {
        Driver.allowReportOfStackOverflow()
        loaders[first..<end].forEach(Driver.answerAll)
        Driver.reply("end\n")
        exit(0)
    }
    worker.stackSize = isBatch == 1 ? 2 << 20 : 64 << 20
    worker.start()
    Thread.sleep(until: .distantFuture)
}

enum Driver {
    static var stepsLeft = Int.max
    static var lastSteps = 0
    private static let cases = lines(of: "cases.kmp")
    static var looping = (first: Int.max, last: 0)
    private static let replies = fopen("replies.kmp", "ab")!

    /// The runtime's crash handler needs a stack of its own, which it gives only to the main thread.
    static func allowReportOfStackOverflow() {
        #if os(Linux)
            let size = 1 << 20
            var stack = stack_t(ss_sp: malloc(size), ss_flags: 0, ss_size: size)
            sigaltstack(&stack, nil)
        #endif
    }

    static func reply(_ text: String) {
        fputs(text, replies)
        fflush(replies)
    }

    static func lines(of file: String) -> [ArraySlice<UInt8>] {
        let bytes = [UInt8](FileManager.default.contents(atPath: file) ?? .init())
        return bytes.split(separator: UInt8(ascii: "\n"), omittingEmptySubsequences: false)
            .dropLast()
    }

    static func answerAll(_ load: kmp_Loader) {
        reply("load\n")
        stepsLeft = Int.max
        do {
            let call = try load()
            reply("ready\n")
            for line in cases {
                let parts = line.split(
                    separator: UInt8(ascii: "\t"), maxSplits: 3, omittingEmptySubsequences: false)
                let allowed = Int(String(decoding: parts[0], as: UTF8.self)) ?? 0
                (stepsLeft, looping) = (allowed, (Int.max, 0))
                let input = kmp_Input(parts[3], isTimed: parts[1].first == UInt8(ascii: "1"))
                let answer = try call(input)
                reply("answer \(input.nanoseconds) \(allowed - stepsLeft) \(answer)\n")
                guard parts[2].isEmpty || parts[2].elementsEqual(answer.utf8) else { return }
            }
        } catch {
            reply("crash 0 \(String(describing: error).kmp_json)\n")
        }
    }
}
