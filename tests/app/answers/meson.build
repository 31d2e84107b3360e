window_tests += {'answer-pages': files('test-answer-pages.c')}
