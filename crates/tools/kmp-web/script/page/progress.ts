// The bar under the buttons. Loading comes before any job, so it is shown first.

import { type Language, say } from "./data";
import { byId } from "./dom";

export class Progress {
  /** By language: the share that has been downloaded. */
  private readonly loading = new Map<string, number>();
  private language: Language | undefined;
  private doing: string | null = null;

  setLanguage(language: Language): void {
    this.language = language;
    this.show();
  }

  setLoading(language: string, share: number | null): void {
    if (share === null) this.loading.delete(language);
    else this.loading.set(language, share);
    this.show();
  }

  /** `null` when there is no job. */
  setDoing(doing: string | null): void {
    this.doing = doing;
    this.show();
  }

  private show(): void {
    const share = this.loading.get(this.language?.name ?? "");
    const isDownloading = share !== undefined && share < 1;
    const loading = say(isDownloading ? "loading" : "starting", this.language?.label ?? "");
    const text = share === undefined ? this.doing : loading;
    byId("progress").classList.toggle("is-shown", text !== null);
    byId("doing").textContent = text;
    if (isDownloading) byId<HTMLProgressElement>("bar").value = share;
    else byId("bar").removeAttribute("value");
  }
}
