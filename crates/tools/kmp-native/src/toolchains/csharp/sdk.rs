//! The user's .NET SDK. Its compiler is run directly: `dotnet build` takes several times as long.

use std::fs;
use std::path::{Path, PathBuf};

use anyhow::{Context, Result};
use kmp_judge::ToolVersion;
use kmp_messages::{Message, id, message};

use crate::context::BuildContext;
use crate::tools;

pub(super) const ADVICE: Message = id::install_dotnet;
const OLDEST_MAJOR: u32 = 8;

pub(super) struct Sdk {
    pub(super) dotnet: PathBuf,
    pub(super) major: u32,
    pub(super) compiler: PathBuf,
    /// The assemblies that describe the standard library.
    pub(super) references: Vec<PathBuf>,
}

impl Sdk {
    /// One of the highest major version that has its reference assemblies.
    pub(super) fn find(context: &BuildContext) -> Result<Self> {
        let dotnet = tools::find(&["dotnet"], ADVICE)?;
        let listed = context
            .run(context.command(&dotnet, ["--list-sdks"]))?
            .unwrap_or_default();
        let usable = listed
            .lines()
            .filter_map(|line| Self::listed_as(line, &dotnet));
        usable
            .max_by_key(|sdk| sdk.major)
            .with_context(|| message!(no_dotnet_sdk, oldest = OLDEST_MAJOR, advice = ADVICE))
    }

    /// From a line such as `9.0.100 [/usr/lib/dotnet/sdk]`.
    fn listed_as(line: &str, dotnet: &Path) -> Option<Self> {
        let (version, folder) = line.trim_end().strip_suffix(']')?.split_once(" [")?;
        let major = version
            .split('.')
            .next()?
            .parse()
            .ok()
            .filter(|&major| major >= OLDEST_MAJOR)?;
        let packs = entries(
            &Path::new(folder)
                .with_file_name("packs")
                .join("Microsoft.NETCore.App.Ref"),
        );
        let in_pack = |pack: &PathBuf| pack.join("ref").join(format!("net{major}.0"));
        let mut references = entries(&packs.iter().map(in_pack).find(|folder| folder.is_dir())?);
        references.retain(|file| file.extension().is_some_and(|extension| extension == "dll"));
        Some(Self {
            dotnet: dotnet.into(),
            major,
            compiler: Path::new(folder)
                .join(version)
                .join("Roslyn")
                .join("bincore")
                .join("csc.dll"),
            references,
        })
    }
}

fn entries(folder: &Path) -> Vec<PathBuf> {
    let found = fs::read_dir(folder).into_iter().flatten().flatten();
    found.map(|entry| entry.path()).collect()
}

pub(super) fn version(context: &BuildContext) -> Option<ToolVersion> {
    Some(ToolVersion {
        tool: ".NET",
        here: Sdk::find(context).ok()?.major.to_string(),
        on_leetcode: "10",
        features: &[
            ("9", &["'CountBy'", "'AggregateBy'", "'Index'"]),
            (
                "10",
                &[
                    "'Shuffle'",
                    "'LeftJoin'",
                    "'RightJoin'",
                    "'InfiniteSequence'",
                    "in Preview",
                ],
            ),
        ],
    })
}
