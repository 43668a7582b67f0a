//! sigrok's sessions (.sr): a zip of a `metadata` file and numbered chunks of raw samples.

use super::{Capture, MOST_BYTES, Result, SALEAE_BINARY, Sample, Sink, peek, sampling, too_long};
use std::collections::HashMap;
use std::io::{Read, Seek};
use zip::ZipArchive;

const MOST_SAMPLES: u64 = 20_000_000_000;
const MOST_SAMPLE_BYTES: usize = size_of::<u64>();
const BLOCK_SAMPLES: usize = 1 << 16;

pub(super) struct Session<R> {
    archive: ZipArchive<R>,
    names: Vec<String>,
    /// Each channel's bit in a sample.
    bits: Vec<usize>,
    sample_bytes: usize,
    period_ns: f64,
    /// The archive's entries that hold samples, in order.
    chunks: Vec<usize>,
}

fn damaged(reason: impl std::fmt::Display) -> Box<dyn std::error::Error> {
    format!("the session is damaged: {reason}").into()
}

impl<R: Read + Seek> Session<R> {
    pub fn open(input: R, period_ns: Option<f64>) -> Result<Self> {
        let mut archive = ZipArchive::new(input).map_err(damaged)?;
        let metadata = read_metadata(&mut archive)?;
        let pairs = metadata.lines().filter_map(|line| line.split_once('='));
        let keys: HashMap<_, _> = pairs.map(|(key, value)| (key.trim(), value.trim())).collect();

        let file = keys.get("capturefile").ok_or("the session has no logic channels")?;
        let sample_bytes = keys.get("unitsize").and_then(|size| size.parse().ok());
        let sample_bytes = match sample_bytes {
            None | Some(0) => return Err(damaged("it has no size for a sample")),
            Some(size @ ..=MOST_SAMPLE_BYTES) => size,
            Some(_) => return Err("the session is past the limit of 64 channels".into()),
        };
        let period_ns = match (period_ns, keys.get("samplerate")) {
            (Some(period_ns), _) => period_ns,
            (None, Some(rate)) => sampling::parse_period_ns(rate)?,
            (None, None) => return Err("the session has no sample rate: give --sample-rate".into()),
        };
        let name = |bit| Some((bit, keys.get(&*format!("probe{}", bit + 1))?.replace("\\s", " ")));
        let (bits, names) = (0..8 * sample_bytes).filter_map(name).unzip();
        let chunks = find_chunks(&mut archive, file, sample_bytes as u64)?;
        Ok(Session { archive, names, bits, sample_bytes, period_ns, chunks })
    }
}

fn read_metadata(archive: &mut ZipArchive<impl Read + Seek>) -> Result<String> {
    let Some(index) = archive.index_for_name("metadata") else {
        let is_saleae = archive.index_for_name("meta.json").is_some();
        return Err(if is_saleae { SALEAE_BINARY } else { "this zip is no sigrok session" }.into());
    };
    let text = peek(&mut archive.by_index(index).map_err(damaged)?, MOST_BYTES).map_err(damaged)?;
    if text.len() as u64 == MOST_BYTES {
        return Err(too_long("the header"));
    }
    Ok(String::from_utf8_lossy(&text).into_owned())
}

/// Chunks are called `file-1` and so on, or just `file` in the format's first version.
fn find_chunks(
    archive: &mut ZipArchive<impl Read + Seek>,
    file: &str,
    sample_bytes: u64,
) -> Result<Vec<usize>> {
    let prefix = format!("{file}-");
    // No checksum covers the names, and the last chunk would not be missed.
    let belongs = |name: &str| {
        ["version", "metadata", file].contains(&name)
            || name.starts_with(&prefix)
            || name.starts_with("analog-")
    };
    if let Some(name) = archive.file_names().find(|name| !belongs(name)) {
        return Err(damaged(format!("`{}` does not belong in it", name.escape_debug())));
    }
    let count = archive.file_names().filter(|name| name.starts_with(&prefix)).count();
    let mut chunks = Vec::from_iter(archive.index_for_name(file));
    for name in (1..=count).map(|number| format!("{prefix}{number}")) {
        let index = archive.index_for_name(&name);
        chunks.push(index.ok_or_else(|| damaged(format!("`{name}` is missing")))?);
    }
    let mut samples = 0u64;
    for &chunk in &chunks {
        let size = archive.by_index_raw(chunk).map_err(damaged)?.size();
        if size % sample_bytes != 0 {
            return Err(damaged("a chunk ends within a sample"));
        }
        samples = samples.saturating_add(size / sample_bytes);
    }
    if samples > MOST_SAMPLES {
        return Err(format!("{samples} samples are past the limit of {MOST_SAMPLES}").into());
    }
    Ok(chunks)
}

impl<R: Read + Seek> Capture for Session<R> {
    fn channels(&self) -> &[String] {
        &self.names
    }

    fn period_ns(&self) -> Option<f64> {
        Some(self.period_ns)
    }

    fn read(&mut self, pins: &[u32], sink: &mut Sink) -> Result<()> {
        let used = self.bits.iter().zip(pins).filter(|(_, pins)| **pins != 0);
        let used = Vec::from_iter(used.map(|(bit, &pins)| (1u64 << bit, pins)));
        let wanted = used.iter().fold(0, |wanted, (bit, _)| wanted | bit);
        let (mut count, mut last) = (0u64, None);
        let mut buffer = vec![0; BLOCK_SAMPLES * self.sample_bytes];
        for &chunk in &self.chunks {
            let mut chunk = self.archive.by_index(chunk).map_err(damaged)?;
            let mut left = chunk.size();
            while left > 0 {
                let length = left.min(buffer.len() as u64);
                let block = &mut buffer[..length as usize];
                chunk.read_exact(block).map_err(damaged)?;
                left -= length;
                for bytes in block.chunks_exact(self.sample_bytes) {
                    let word = bytes.iter().rfold(0, |word, &byte| word << 8 | u64::from(byte));
                    if last.replace(word & wanted) != Some(word & wanted) {
                        let high = used.iter().filter(|(bit, _)| word & bit != 0);
                        let high = high.fold(0, |high, (_, pins)| high | pins);
                        let time_ns = sampling::whole_ns(count as f64 * self.period_ns)?;
                        sink(Sample { time_ns, high, ..Sample::default() })?;
                    }
                    count += 1;
                }
            }
            // The checksum is tested by the read that finds the end.
            if chunk.read(&mut [0]).map_err(damaged)? != 0 {
                return Err(damaged("a chunk is longer than it says"));
            }
        }
        Ok(())
    }
}
