//! The file or the standard input, with its progress shown on a terminal.

use std::fs::File;
use std::io::{self, IsTerminal, Read, Seek, SeekFrom, Write};
use std::time::{Duration, Instant};

const REDRAW: Duration = Duration::from_millis(200);
const WIDTH: usize = 40;

pub struct Input {
    /// `None` is the standard input.
    file: Option<File>,
    /// 0 if it is not known.
    length: u64,
    bytes_read: u64,
    /// `None` if progress is not to be shown.
    next_draw: Option<Instant>,
    has_drawn: bool,
}

impl Input {
    pub fn open(path: Option<&str>, shows_progress: bool) -> io::Result<Self> {
        let file = path.map(File::open).transpose()?;
        let length = file.as_ref().and_then(|file| file.metadata().ok()).map_or(0, |it| it.len());
        let next_draw = (shows_progress && io::stderr().is_terminal()).then(Instant::now);
        Ok(Input { file, length, bytes_read: 0, next_draw, has_drawn: false })
    }

    fn draw(&mut self) {
        let progress = match (100 * self.bytes_read).checked_div(self.length) {
            Some(percent) => format!("Reading: {} %", percent.min(100)),
            None => format!("Reading: {} kB", self.bytes_read / 1000),
        };
        // Progress that cannot be shown is no reason to stop.
        let _ = write!(io::stderr(), "\r{progress}");
        (self.next_draw, self.has_drawn) = (Some(Instant::now() + REDRAW), true);
    }
}

impl Read for Input {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let count = match &mut self.file {
            Some(file) => file.read(buffer)?,
            None => io::stdin().read(buffer)?,
        };
        self.bytes_read += count as u64;
        if self.next_draw.is_some_and(|due| Instant::now() >= due) {
            self.draw();
        }
        Ok(count)
    }
}

impl Seek for Input {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.file.as_mut().ok_or(io::ErrorKind::NotSeekable)?.seek(to)
    }
}

impl Drop for Input {
    fn drop(&mut self) {
        if self.has_drawn {
            let _ = write!(io::stderr(), "\r{:WIDTH$}\r", "");
        }
    }
}
