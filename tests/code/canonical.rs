use bounded_huffman::code::{Code, LengthsError, Node, NodeKind};

use crate::random::for_cases;

/// Counts up through the codewords, as RFC 1951 does, on digits instead of a machine word.
fn counted_out(radix: u32, lengths: &[Option<u32>]) -> Vec<(usize, Vec<u32>)> {
    let mut symbols: Vec<usize> = (0..lengths.len()).filter(|&symbol| lengths[symbol].is_some()).collect();
    symbols.sort_by_key(|&symbol| lengths[symbol]);
    let mut word: Vec<u32> = Vec::new();
    let next = |symbol: usize| {
        while word.pop_if(|digit| *digit == radix - 1).is_some() {}
        if let Some(digit) = word.last_mut() {
            *digit += 1;
        }
        word.resize(lengths[symbol].unwrap() as usize, 0);
        (symbol, word.clone())
    };
    symbols.into_iter().map(next).collect()
}

#[test]
fn the_example_of_rfc_1951() {
    let code = Code::new(2, &[3, 3, 3, 3, 3, 2, 4, 4].map(Some)).unwrap();
    let words: Vec<String> = (0..8).filter_map(|symbol| code.codeword_text(symbol)).collect();
    assert_eq!(words, ["010", "011", "100", "101", "110", "00", "1110", "1111"]);
    assert_eq!([1, 2, 3, 4, 5].map(|length| code.ranks_of_length(length)), [0..0, 0..1, 1..6, 6..8, 8..8]);
}

#[test]
fn codewords_are_canonical_and_prefix_free() {
    for_cases(400, |case, _| {
        let code = &case.code;
        let lengths = case.solution.lengths();
        let expected = counted_out(code.radix(), lengths);
        assert_eq!(code.codewords(), expected.len());
        for (rank, (symbol, word)) in expected.iter().enumerate() {
            assert_eq!((code.symbol_at(rank), code.rank(*symbol)), (Some(*symbol), Some(rank)));
            assert_eq!(code.codeword(*symbol).as_ref(), Some(word));
        }
        let mut words: Vec<Vec<u32>> =
            (0..code.symbols()).filter_map(|symbol| code.codeword(symbol)).collect();
        words.sort();
        assert!(words.windows(2).all(|pair| !pair[1].starts_with(&pair[0])));
        assert_eq!((0..code.symbols()).map(|symbol| code.length(symbol)).collect::<Vec<_>>(), lengths);
    });
}

fn check_subtree(code: &Code, words: &[(usize, Vec<u32>)], node: Node, prefix: &[u32]) {
    let below: Vec<usize> = (0..words.len()).filter(|&rank| words[rank].1.starts_with(prefix)).collect();
    let kind = match below.first() {
        None => NodeKind::Unused,
        Some(&rank) if words[rank].1 == prefix => NodeKind::Leaf(words[rank].0),
        Some(_) => NodeKind::Inner,
    };
    assert_eq!((code.kind(node), code.node_at(prefix)), (kind, Some(node)));
    assert_eq!(code.ranks_below(node).collect::<Vec<_>>(), below);
    assert_eq!(code.prefix(node), prefix);
    assert_eq!(code.children(node).count() as u32, if kind == NodeKind::Inner { code.radix() } else { 0 });
    let used = code.children(node).filter(|&child| code.kind(child) != NodeKind::Unused).count();
    assert_eq!(code.used_children(node) as usize, used);
    for (child, digit) in code.children(node).zip(0..).take(used + 2) {
        assert_eq!(code.parent(child), Some((node, digit)));
        check_subtree(code, words, child, &[prefix, &[digit]].concat());
    }
}

#[test]
fn the_tree_agrees_with_the_codewords() {
    for_cases(200, |case, _| {
        let words = counted_out(case.code.radix(), case.solution.lengths());
        check_subtree(&case.code, &words, case.code.root(), &[]);
    });
}

#[test]
fn codewords_may_outgrow_every_machine_word() {
    let lengths: Vec<_> = (1..=500).chain([500]).map(Some).collect();
    let code = Code::new(2, &lengths).unwrap();
    assert_eq!(code.codeword_text(499), Some("1".repeat(499) + "0"));
    assert_eq!(code.ranks_below(code.node_at(&[1; 300]).unwrap()), 300..501);
}

#[test]
fn a_million_symbols() {
    let code = Code::new(10, &vec![Some(6); 1_000_000]).unwrap();
    assert_eq!(code.codeword_text(31_415).unwrap(), "031415");
    assert_eq!(code.ranks_below(code.node_at(&[2, 7]).unwrap()), 270_000..280_000);
}

#[test]
fn impossible_lengths_are_refused() {
    assert_eq!(Code::new(2, &[1, 1, 9].map(Some)), Err(LengthsError::OverSubscribed));
    assert_eq!(Code::new(2, &[0, 0].map(Some)), Err(LengthsError::OverSubscribed));
    assert_eq!(Code::new(2, &[None]), Err(LengthsError::NoCodewords));
    assert_eq!(Code::new(1, &[Some(1)]), Err(LengthsError::BadRadix { radix: 1 }));
    assert_eq!(Code::new(2, &[Some(u32::MAX)]), Err(LengthsError::TooLarge));
}
