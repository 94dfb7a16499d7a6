// Words that several topics use. Each topic keeps its own at the top of its file.

export const TOTAL_ROW = /^\t*[合总]计/;
export const RESPECTIVELY = /分别|依次/;
/** Not the shares that a plan holds, which drafts also call 股份总数. */
export const SHARE_CAPITAL =
  /股本总[额数]|总股本|已发行(?:的|普通)?股[本份]|(?<=公司(?:目前|当前|现有)?的?)(?<!(?:持有|涉及|受让|标)的?公司的?)(?:股份总[数额]|股本)|(?<=[日时])股份总[数额]/;
/** A company with H shares has a second, smaller capital: its A shares alone. */
export const ONE_CLASS = /[ABH]股(?:总|股本|股份|普通股)|已发行的?[ABH]股|类别股份/;
