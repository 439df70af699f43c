//! Links that people type, that the page writes, that were released, and that are damaged.

use super::*;

#[test]
fn a_typed_link_opens() {
    let (link, faults) = Link::decode(
        "#weights=40,20,14,10,8,5,3&radix=3&min=1&max=4&penalty=excessQuadratic&view=decomposition",
    );
    assert_eq!(faults, [""; 0]);
    assert_eq!(link.job.source, Source::from("40,20,14,10,8,5,3"));
    assert_eq!((link.job.settings.get("max"), link.view, link.step), (Some("4"), View::Decomposition, None));
    assert_eq!(Link::decode("weights=1e+3,2").0.job, Job::new("1e+3,2".into(), Fields::default()));
}

#[test]
fn damage_is_named_and_the_rest_is_kept() {
    for (fragment, fault) in [
        ("view=tree", "“view” is “tree”"),
        ("step=-1", "“step” is “-1”"),
        ("v=2", "newer version"),
        ("colour=red", "“colour” is not a setting"),
        ("text=a%2", "broken %-escape"),
        ("size=500&text=a%201", "cut short: 3 of the 500 bytes"),
        ("max=3&max=4", "given twice"),
        ("header=maybe", "header cannot be"),
    ] {
        let (link, faults) = Link::decode(&format!("radix=5&{fragment}"));
        assert!(faults.len() == 1 && faults[0].contains(fault), "{fragment}: {faults:?}");
        assert_eq!(link.job.settings.get("radix"), Some("5"));
    }
    assert!(Link::decode(&"1".repeat(MAX_LINK_BYTES + 1)).1[0].contains("limit of 1048576 bytes"));
}

#[test]
fn any_fragment_decodes_to_a_link_that_survives_encoding() {
    let keys = [
        &["weights", "text", "view", "step", "by", "v", "size", "é"],
        EXTRA_KEYS,
        &settings_text::KEYS,
        Options::KEYS,
    ]
    .concat();
    let values = [
        "",
        "1",
        "3",
        "code",
        "package",
        "yes",
        "%",
        "%FF",
        "%0A",
        "%26",
        "=",
        "#",
        "😀",
        "a b",
        "1,2",
        "99999999999999999999",
    ];
    let mut rng = fastrand::Rng::with_seed(12);
    for _ in 0..20_000 {
        let pair = |_| {
            let value: String = (0..rng.usize(1..3)).map(|_| values[rng.usize(..values.len())]).collect();
            format!("{}={value}&", keys[rng.usize(..keys.len())])
        };
        let (link, _) = Link::decode(&(0..6).map(pair).collect::<String>());
        assert_eq!(Link::decode(&link.encode()), (link, Vec::new()));
    }
}
