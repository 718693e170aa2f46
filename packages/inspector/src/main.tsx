import "uplot/dist/uPlot.min.css";
import { createRoot } from "react-dom/client";
import { App, Splash } from "./components/app.tsx";
import { type FileState, listen } from "./file/connection.ts";
import { messageOf } from "./model/text.ts";
import { openSession, type Session } from "./session.ts";
import { builtInFile, followAddress } from "./sharing/built-page.ts";

const root = createRoot(document.getElementById("root")!);
let session: Session | undefined;

function open(state: FileState): void {
  try {
    session = openSession(state);
    if (session.file.isBuilt) followAddress(session);
    root.render(<App session={session} />);
  } catch (error) {
    root.render(
      <Splash title={`${state.name} cannot be read`}>
        <code role="alert">{messageOf(error)}</code>
        <p>Put it right in an editor and save it there. This page will open by itself.</p>
      </Splash>,
    );
  }
}

const builtIn = builtInFile();
if (builtIn) open(builtIn);
else
  listen({
    onFile: (state) => (session ? session.file.receive(state) : open(state)),
    onLost() {
      if (session) session.file.status.isConnected = false;
      else root.render(<Splash title="The server has stopped" />);
    },
  });
