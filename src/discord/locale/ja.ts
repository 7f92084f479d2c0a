import type { Language } from './language.js';

/** Model-translated from en.ts. */
export const ja: Language = {
  about: '神々と神話:出典つきの回答と関係図',
  askAboutMessage: 'Promptheonに質問',

  terms: {
    ask: ['質問', '神々や神話について質問すると、推論の過程と、出典・図つきの回答が届きます'],
    deity: ['神', '神、英雄、怪物、集団、場所、道具、物語のカード'],
    family: ['家系図', '神、英雄、怪物の家系図'],
    connect: ['つながり', '二者を結ぶ、出典のある最短のつながり'],
    help: ['ヘルプ', 'できることと質問の例'],
    forget: ['データ削除', 'あなたの質問について保存しているものをすべて削除します'],
    recrawl: ['更新', 'モデレーター用:Wikipediaから索引を更新します'],
    status: ['状態', 'モデレーター用:索引、待ち行列、モデルの状態'],
    question: ['質問', '何を知りたいですか?'],
    name: ['名前', '調べたい名前'],
    depth: ['世代', '上下に何世代たどるか'],
    from: ['始点', 'つながりの始まり'],
    to: ['終点', 'つながりの終わり'],
    private: ['非公開', '回答を自分だけに表示します'],
    portal: ['一覧', 'この神々の一覧だけ'],
    page: ['神', 'このページだけ'],
    full: ['すべて', '変更の有無にかかわらず全ページを読み直します'],
  },

  words: {
    stop: '停止',
    cancel: 'キャンセル',
    cancelCrawl: '更新をキャンセル',
    followUp: '続けて質問',
    showAll: 'すべて表示',
    sources: '出典',
    explore: '探索',
    previous: '前へ',
    next: '次へ',
    readAbout: '詳しく見る…',
    readAboutRange: '詳しく見る:{first}〜{last}',
    followUpLabel: 'ほかに何を知りたいですか?',
    followUpExample: 'その子どもは誰ですか?',
    shortenLabel: 'メッセージが長すぎます。質問は何ですか?',

    nextInQueue: '次の順番です…',
    placeInQueue: '順番待ち:{place}番目…',
    lookingUp: '調べています…',
    researching: '調査中…',
    researchingInThread: '調査中… 推論はスレッドにあります。',
    tryingAgain: '{trouble}再試行しています…',
    stopped: '停止しました。',
    threadName: 'Promptheonへの質問',
    threadDone: '完了:回答は一番上のメッセージです。ここで {/ask} を使うと続けて質問できます。',
    threadFailed: 'この質問は完了できませんでした。',
    ready: '回答ができました。',
    familyHeading: '{name}の家系',
    chainHeading: '{from}から{to}まで',

    byModel: '回答:{model}',
    withoutModel: '言語モデルを使わない回答',
    answeredBefore: '{author}(以前の回答)',
    imageCredit: '画像のクレジット',
    relations: '関係',
    moreUnderSources: 'ほか{count}件は**出典**へ',
    inThePicture: '図の中の関係',
    citedInTheAnswer: '回答での引用',
    accountsDiffer: '異説あり',
    accordingTo: '{tradition}による',
    shareARole: '{one}と{other}に共通する役割:{role}',
    noSources: 'この回答に出典はありません。',
    pageOf: '{page} / {pages} ページ',
    explorerFile: 'ダウンロードしてブラウザで開くと、グラフの拡大、検索、絞り込みができます。ネット接続は不要です。',

    blankQuestion: '質問が空です。"Who are the Norse goddesses?" のように入力してください。',
    longQuestion: '質問が{length}文字あります。{limit}文字以内にしてください。',
    blankMessage: 'そのメッセージには読み取れる文章がありません。{/ask} で質問を入力してください。',
    queueFull: 'ただいま混み合っています。数分後にもう一度お試しください。',
    memberLimit: '1時間あたりの上限に達しました。{when}にまた質問できます。',
    serverLimit: 'このサーバーは1時間あたりの上限に達しました。{when}にまた質問できます。',
    noQueue: '待ち行列に接続できません。数分たってもここに回答が出なければ、もう一度質問してください。',
    noIndex: 'ただいま神々の資料に接続できません。',
    wentWrong: 'こちらで問題が起きました。',
    tryLater: '{trouble}数分後にもう一度お試しください。',
    interrupted: '処理のたびに中断されてしまいました。後でもう一度お試しください。',
    unknownCommand: 'その操作はわかりません。できることは {/help} で確認できます。',
    notYoursToStop: '停止できるのは、質問した人かモデレーターだけです。',
    alreadyFinished: 'その質問はすでに終了しています。',
    expired: 'すみません、この回答は期限切れです。詳細は一定期間しか保存していません。もう一度質問してください。',
    earlierForgotten: '前の回答はもう残っていないため、この質問だけで答えました。',
    blockedByAutoMod: 'Discordが返信を受け付けませんでした。このサーバーのAutoModが語句かリンクをブロックしました。',
    refused: 'Discordが返信を受け付けませんでした(エラー {code})。理由はボットの運営者がログで確認できます。',
    pictureNotDrawn: '今回は図を描けませんでした。',
    pictureTooLarge: '図が大きすぎて、ここには送れません。',
    pictureRefused: 'Discordが図を受け付けませんでした。',
    explorerTooLarge: '探索用のファイルが大きすぎて、ここには送れません。',
    tooManyThreads: 'このサーバーのスレッド数がDiscordの上限に達しています。',
    needForThread: '推論をスレッドに表示するには、このチャンネルで次の権限が必要です:{permissions}',
    needForPicture: '図を表示するには、このチャンネルで次の権限が必要です:{permissions}',
    needForExplorer: '探索用のファイルを送るには、このチャンネルで次の権限が必要です:{permissions}',

    viewChannel: 'チャンネルを見る',
    sendMessages: 'メッセージを送信',
    createPublicThreads: '公開スレッドの作成',
    sendMessagesInThreads: 'スレッドでメッセージを送信',
    readMessageHistory: 'メッセージ履歴を読む',
    embedLinks: '埋め込みリンク',
    attachFiles: 'ファイルを添付',

    forModerators: 'このボットを追加したサーバーのモデレーター用です。「サーバー管理」の権限が必要です。',
    orModeratorRole: 'モデレーターのロールでも使えます。',
    serverMayNotCrawl: '索引は全サーバー共通で、このサーバーからの更新はボットの運営者に許可されていません。',
    crawlBusy: '別の更新が進行中です。進み具合は {/status} で確認できます。',
    crawlCoolingDown: '前回の更新が終わったばかりです。次は{when}に開始できます。',
    crawlEnded: 'その更新はすでに終了しています。',
    crawlCancelling: 'キャンセルしています。次の更新は、今回止まったところから再開します。',
    crawlCancelled: 'キャンセルしました。',

    forgotten:
      'あなたの質問について保存していたものをすべて削除しました。回答の下のボタンはもう使えません。Discord上のメッセージは、そちらで削除されるまで残ります。',
    forgottenButRunning: 'まだ停止していない質問があります。1分後にもう一度 {/forget} を使ってください。',

    help: `あらゆる文化の神々、英雄、怪物、物語について質問できます。推論をスレッドに示してから、出典と図をつけて回答します。資料は英語なので、英語の質問がいちばん得意です。
### {/ask} の例
{examples}
### 調べる
- {/deity} は神、英雄、怪物、場所、物語のカードを表示します
- {/family} は家系図を描きます
- {/connect} は二者を結ぶ最短のつながりを探します
- メッセージの **アプリ → Promptheonに質問** で、その内容を質問できます
### 回答の下のボタン
- **続けて質問** は回答の続きを尋ねます。スレッド内で質問しても同じです
- **出典** は図の各線の根拠となる引用を示します
- **探索** はグラフを開き、拡大、検索、絞り込みができます`,
    helpForModerators: `### モデレーター用
- {/status} は索引、待ち行列、モデルの状態を表示します
- {/recrawl} はWikipediaから索引を更新します`,
    helpOnPrivacy: `### プライバシー
- コマンドで \`非公開\` を指定すると、回答は自分だけに表示されます
- {/forget} は保存されているあなたの質問を削除します`,
    privacyPolicy: 'プライバシーポリシー',
    contact: '連絡先',
  },
};
