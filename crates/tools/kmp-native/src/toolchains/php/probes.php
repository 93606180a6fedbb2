<?php

// The probes of an instrumented PHP solution.

declare(strict_types=1);

namespace kmp_judge;

final class Probes
{
    public static int $maxElements = 0;
    /** @var list<string>|null */
    private static ?array $patches = null;

    public static function mark(int $site): void
    {
        Steps::count(0);
        reply("probe $site\n");
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    public static function pass(int $site, $value)
    {
        reply("probe $site " . json(self::encodable($value, false)) . "\n");
        return $value;
    }

    /** @param mixed $table */
    public static function patch(int $site, &$table): void
    {
        self::$patches ??= file('patches.kmp', FILE_IGNORE_NEW_LINES | FILE_SKIP_EMPTY_LINES) ?: [];
        $numbers = array_map('intval', explode(' ', self::$patches[0] ?? '-1'));
        if ($numbers[0] === $site) {
            array_shift(self::$patches);
            foreach (array_slice($numbers, 2) as $offset => $entry) {
                $table[$numbers[1] + $offset] = $entry;
            }
        }
    }

    /**
     * @param mixed $value
     * @return mixed
     */
    private static function encodable($value, bool $isNested)
    {
        if (is_string($value)) {
            return strlen($value) <= self::$maxElements ? $value : ['size' => strlen($value)];
        } elseif (is_array($value)) {
            return $isNested ? ['size' => count($value)] : self::elements($value);
        } elseif (is_object($value)) {
            return property_exists($value, 'next') ? self::linked($value) : self::preorder($value);
        }
        return is_float($value) && !is_finite($value) ? (object) [] : $value;
    }

    /**
     * An array is a map. It counts as a list if it has small indices alone, though some be missing.
     * @param array<mixed> $array
     * @return array<mixed>|object
     */
    private static function elements(array $array)
    {
        $elements = [];
        foreach (array_slice($array, 0, self::$maxElements, true) as $index => $element) {
            if (!is_int($index) || $index < 0 || $index >= self::$maxElements) {
                return (object) [];
            }
            $elements = array_pad($elements, $index + 1, (object) []);
            $elements[$index] = self::encodable($element, true);
        }
        return $elements;
    }

    private static function linked(object $head): object
    {
        for ([$node, $values] = [$head, []]; $node !== null; $node = $node->next ?? null) {
            if (!isset($node->val) || count($values) > self::$maxElements) {
                return (object) [];
            }
            $values[] = $node->val;
        }
        return (object) ['linked' => $values];
    }

    private static function preorder(object $root): object
    {
        [$waiting, $values] = [[$root], []];
        while ($waiting !== []) {
            $node = array_pop($waiting);
            $fields = is_object($node) ? get_object_vars($node) : [];
            if (($node !== null && !isset($fields['val'])) || count($values) > self::$maxElements) {
                return (object) [];
            }
            $values[] = $fields['val'] ?? null;
            if ($node !== null) {
                array_push($waiting, $fields['right'] ?? null, $fields['left'] ?? null);
            }
        }
        return (object) ['tree' => $values];
    }
}
