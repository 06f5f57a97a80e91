<script setup lang="ts">
import { BookOpen, FileBox, FileInput, FolderOpen, LifeBuoy, Plus, X } from '@lucide/vue';
import type { Recovery } from '../../src-shared/api/project.ts';
import { ask, attempt } from '../dialogs/dialogs.ts';
import { openProject, recover } from '../project/files.ts';
import { call } from '../service/client.ts';
import { runCommand } from '../shell/commands.ts';
import { useSession } from '../shell/session.ts';
import { TUTORIALS } from '../tutorials/tutorials.ts';
import { formatWhen } from '../ui/when.ts';
import { GALLERY, openExample } from './examples.ts';

const session = useSession();

async function discard({ id, name }: Recovery): Promise<void> {
  if (
    !(await ask(`Discard the unsaved work on “${name}”?`, 'It cannot be brought back afterwards.', {
      discard: 'Discard',
    }))
  )
    return;
  await attempt('It could not be discarded', () => call('discardRecovery', { id }).then(session.refresh));
}

const forget = (path: string) =>
  attempt('The list could not be changed', () => call('forgetRecent', { path }).then(session.refresh));
</script>

<template>
  <main class="start">
    <aside>
      <h1>Reradia</h1>
      <p class="muted">Design and place reconfigurable intelligent surfaces.</p>
      <div class="actions">
        <button class="button primary" @click="runCommand('newProject')"><Plus />New project</button>
        <button class="button" @click="runCommand('openProject')"><FolderOpen />Open a project…</button>
        <button class="button" @click="runCommand('importScenario')"><FileInput />Import scenario JSON…</button>
      </div>
      <h2 class="caption">Recent projects</h2>
      <ul aria-label="Recent projects">
        <li v-for="{ path, name, isMissing } in session.start?.recent" :key="path">
          <button class="list-row" :title="path" :disabled="isMissing" @click="openProject(path)">
            <FileBox />
            <span class="ellipsis"
              >{{ name }}<span class="help ellipsis">{{ isMissing ? `Not found: ${path}` : path }}</span></span
            >
          </button>
          <button
            class="icon-button small"
            :aria-label="`Forget ${name}`"
            title="Take off this list"
            @click="forget(path)"
          >
            <X />
          </button>
        </li>
      </ul>
      <p v-if="session.start?.recent.length === 0" class="muted">Projects that you save or open will be listed here.</p>
    </aside>
    <div class="gallery">
      <section
        v-for="recovery in session.start?.recoveries"
        :key="recovery.id"
        class="recovery"
        aria-label="Unsaved work"
      >
        <LifeBuoy />
        <p class="spacer wrap">
          <strong>“{{ recovery.name }}” has unsaved work</strong> from {{ formatWhen(recovery.changedAt) }}, when
          Reradia stopped.
        </p>
        <button class="button" @click="discard(recovery)">Discard</button>
        <button class="button primary" @click="recover(recovery.id)">Recover</button>
      </section>
      <h2>Follow a tutorial</h2>
      <p class="muted">Each takes a job from an empty project to its result, and stays open beside your work.</p>
      <ul class="tutorials" aria-label="Tutorials">
        <li v-for="({ title, summary }, id) in TUTORIALS" :key="id">
          <button class="card" :aria-label="title" @click="runCommand(id)">
            <strong><BookOpen />{{ title }}</strong>
            <span class="muted">{{ summary }}</span>
          </button>
        </li>
      </ul>
      <h2>Start from an example</h2>
      <p class="muted">
        Each opens as a new project, with its first result already drawn. Change anything, and watch the field follow.
      </p>
      <section aria-label="Examples">
        <template v-for="{ heading, examples } in GALLERY" :key="heading">
          <h3 class="caption">{{ heading }}</h3>
          <ul :aria-label="heading">
            <li v-for="{ name, summary, draft, pictureUrl } in examples" :key="name">
              <button class="card" :aria-label="name" @click="openExample(draft)">
                <img :src="pictureUrl" alt="" loading="lazy" />
                <strong>{{ name }}</strong>
                <span class="muted">{{ summary }}</span>
              </button>
            </li>
          </ul></template
        >
      </section>
    </div>
  </main>
</template>

<style scoped>
.start {
  display: flex;
  flex: 1;
  min-height: 0;
}
aside {
  flex: none;
  width: 310px;
  padding: 32px 24px;
  overflow: auto;
  border-right: 1px solid var(--border);
  background: var(--panel);
}
h1 {
  font-size: 26px;
  letter-spacing: -0.02em;
}
.actions {
  display: grid;
  gap: 8px;
  margin: 24px 0 32px;
}
.actions .button {
  justify-content: flex-start;
  gap: 10px;
  height: 34px;
}
aside .caption {
  margin-bottom: 8px;
}
aside li {
  display: flex;
  align-items: center;
  margin: 0 -8px;
}
aside .list-row {
  min-width: 0;
  padding: 5px 8px;
}
aside .help {
  display: block;
}
.gallery {
  flex: 1;
  padding: 32px 36px;
  overflow: auto;
}
.gallery h2 {
  font-size: 17px;
}
.gallery h3 {
  margin-top: 26px;
}
.gallery ul {
  display: grid;
  grid-template-columns: repeat(auto-fill, minmax(max(250px, 26%), 1fr));
  gap: 18px;
  max-width: 1600px;
  margin-top: 10px;
}
.card {
  display: flex;
  flex-direction: column;
  gap: 3px;
  width: 100%;
  height: 100%;
  padding-bottom: 14px;
  overflow: hidden;
  border: 1px solid var(--border);
  border-radius: 10px;
  background: var(--panel);
  text-align: left;
}
.card:hover {
  border-color: var(--accent);
  box-shadow: var(--shadow);
}
.card img {
  width: 100%;
  margin-bottom: 9px;
  aspect-ratio: 16 / 9;
  object-fit: cover;
}
.card :is(strong, span) {
  padding: 0 14px;
}
.card span {
  font-size: 12px;
}
.tutorials {
  margin-bottom: 30px;
}
.tutorials strong {
  display: flex;
  align-items: center;
  gap: 8px;
  margin-top: 14px;
  color: var(--accent);
}
.recovery {
  display: flex;
  align-items: center;
  gap: 10px;
  max-width: 1600px;
  margin-bottom: 20px;
  padding: 12px 14px;
  border-radius: 8px;
  background: var(--warning-soft);
}
</style>
