//! A headless Chromium, driven by its DevTools protocol over a pair of pipes.

use std::io::{BufRead, BufReader, Write};
use std::os::unix::fs::MetadataExt;
use std::path::Path;
use std::process::{Child, ChildStdout, Stdio};

use serde_json::{Value, json};

use crate::common::Scratch;

const FLAGS: &str = "--headless --disable-gpu --disable-quic --no-first-run --disable-background-networking \
    --disable-component-update --disable-sync --user-data-dir=profile --window-size=1200,1000 --remote-debugging-pipe";

pub struct Browser {
    child: Child,
    replies: BufReader<ChildStdout>,
    session: Option<Value>,
    calls: u64,
    is_loaded: bool,
}

impl Browser {
    pub fn start(scratch: &Scratch) -> Browser {
        let mut command = scratch.program("sh");
        // The protocol runs on descriptors 3 and 4.
        command
            .args(["-c", r#"exec timeout 120 chromium "$@" 3<&0 4>&1 >/dev/null 2>&1"#, "sh"])
            .args(FLAGS.split_whitespace());
        // Chromium refuses to start as root with its sandbox.
        if scratch.path("").metadata().unwrap().uid() == 0 {
            command.arg("--no-sandbox");
        }
        let mut child = command.stdin(Stdio::piped()).spawn().unwrap();
        let replies = BufReader::new(child.stdout.take().unwrap());
        let mut browser = Browser { child, replies, session: None, calls: 0, is_loaded: false };
        let target = browser.call("Target.createTarget", json!({"url": "about:blank"}))["targetId"].take();
        let mut attached =
            browser.call("Target.attachToTarget", json!({"targetId": target, "flatten": true}));
        browser.session = Some(attached["sessionId"].take());
        browser.call("Page.enable", json!({}));
        browser.call("Runtime.enable", json!({}));
        browser
    }

    fn receive(&mut self) -> Value {
        let mut bytes = Vec::new();
        self.replies.read_until(0, &mut bytes).unwrap();
        assert_eq!(bytes.pop(), Some(0), "chromium is not on PATH, or it ended");
        let message: Value = serde_json::from_slice(&bytes).unwrap();
        assert_ne!(message["method"], "Runtime.exceptionThrown", "{message}");
        self.is_loaded |= message["method"] == "Page.loadEventFired";
        message
    }

    pub fn call(&mut self, method: &str, parameters: Value) -> Value {
        self.calls += 1;
        let mut request = json!({"id": self.calls, "method": method, "params": parameters});
        if let Some(session) = &self.session {
            request["sessionId"] = session.clone();
        }
        let sent = self.child.stdin.as_ref().unwrap().write_all(format!("{request}\0").as_bytes());
        sent.expect("chromium is not on PATH, or it ended");
        loop {
            let mut reply = self.receive();
            if reply["id"] == self.calls {
                assert!(reply["error"].is_null(), "{request}: {reply}");
                return reply["result"].take();
            }
        }
    }

    pub fn open(&mut self, page: &Path) {
        self.is_loaded = false;
        self.call("Page.navigate", json!({"url": format!("file://{}", page.display())}));
        while !self.is_loaded {
            self.receive();
        }
    }

    pub fn evaluate<T: serde::de::DeserializeOwned>(&mut self, expression: &str) -> T {
        let mut reply =
            self.call("Runtime.evaluate", json!({"expression": expression, "returnByValue": true}));
        assert!(reply["exceptionDetails"].is_null(), "{expression}: {reply}");
        serde_json::from_value(reply["result"]["value"].take()).unwrap()
    }

    /// The middles, on the screen, of the elements that match and are shown.
    pub fn places(&mut self, selector: &str) -> Vec<[f64; 2]> {
        self.evaluate(&format!(
            "[...document.querySelectorAll({selector:?})].map((node) => node.getBoundingClientRect())
                .filter((box) => box.width > 0).map((box) => [box.x + box.width / 2, box.y + box.height / 2])"
        ))
    }

    /// With the mouse. A drag that goes nowhere is a click.
    pub fn drag(&mut self, from: [f64; 2], to: [f64; 2]) {
        for (kind, [x, y]) in [("mousePressed", from), ("mouseMoved", to), ("mouseReleased", to)] {
            let event =
                json!({"type": kind, "x": x, "y": y, "button": "left", "buttons": 1, "clickCount": 1});
            self.call("Input.dispatchMouseEvent", event);
        }
    }

    pub fn click(&mut self, selector: &str) {
        let place = self.places(selector)[0];
        self.drag(place, place);
    }
}

impl Drop for Browser {
    /// Chromium ends when its pipe closes.
    fn drop(&mut self) {
        drop(self.child.stdin.take());
        let _ = std::io::copy(&mut self.replies, &mut std::io::sink());
        let _ = self.child.wait();
    }
}
