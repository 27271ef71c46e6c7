/** Guesses the code page of text that is not Unicode. */

const JAPANESE =
  /[ぁ-んァ-ー年月日時刻間分秒付気温湿度圧電流速風量平均最高低値測定番号位水雨降天名点加振幅周波数℃]/g;
/**
 * The same bytes are often valid in several code pages, but only in the right one do they give the
 * letters that the headings of a data file are made of.
 */
const LIKELY = {
  shift_jis: JAPANESE,
  gbk: /[年月日时间期分秒气温湿度压电流速风量平均最高低值测号位水雨降天名点加振幅频率数据采样通道站℃]/g,
  big5: /[年月日時間期分秒氣溫濕度壓電流速風量平均最高低值測號位水雨降天名點加振幅頻率數據資料站℃]/g,
  "euc-kr":
    /[년월일시간각분초날짜기온습도압전류속풍량평균최고저값측정번호위수강지점명가진폭주파데이터]/g,
  "euc-jp": JAPANESE,
  "windows-1251": /[А-я][а-я]{2,}/g,
};
const PROBE_LENGTH = 2 ** 16;
const WESTERN = "windows-1252";

/** Gives nothing if the bytes are not valid in it, or the browser does not have it. */
function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes, { stream: true });
  } catch {
    return undefined;
  }
}

export function guessCodePage(bytes: Uint8Array): string {
  const probe = bytes.subarray(0, PROBE_LENGTH);
  const high = probe.filter((byte) => byte > 127).length;
  // Accented letters stand alone among ASCII ones, while other scripts come in runs.
  const inRuns = probe.filter((byte, i) => byte > 127 && probe[i + 1] > 127 && probe[i + 2] > 127);
  let [best, most] = [WESTERN, 4 * inRuns.length > high ? -1 : 0.2];
  for (const [encoding, letters] of Object.entries(LIKELY)) {
    const text = tryDecode(probe, encoding);
    if (text === undefined) continue;
    const foreign = text.match(/[^\p{ASCII}]/gu)?.length ?? 0;
    // Half-width katakana are what other code pages look like in Shift JIS.
    const unlikely = text.match(/[｡-ﾟ]/g)?.length ?? 0;
    const score = ((text.match(letters)?.join("").length ?? 0) - unlikely / 2) / foreign;
    if (score > most) [best, most] = [encoding, score];
  }
  return best;
}
