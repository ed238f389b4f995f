;;; Works in call.cwl as a user would, and records what Emacs shows. emacs.test.js checks the record.  -*- lexical-binding: t -*-
(require 'json)
(require 'eglot)
(setq eglot-connect-timeout 120
      eglot-sync-connect t
      eglot-confirm-server-initiated-edits nil
      create-lockfiles nil)
;; jsonrpc gives a request ten seconds, which a busy machine may need more than.
(advice-add 'jsonrpc-request :filter-args (lambda (arguments) (append arguments '(:timeout 120))))

(defun await (what condition)
  (let ((end (+ (float-time) 120)))
    (while (not (funcall condition))
      (when (> (float-time) end) (error "Timed out waiting for %s" what))
      (accept-process-output nil 0.02))))

;; Batch mode has no command loop and is never idle, so this does what Emacs does between commands.
(defun run-idle-work ()
  (run-hooks 'post-command-hook)
  (eglot--signal-textDocument/didChange)
  (flymake-start))

(defun retype (old new)
  (goto-char (point-min))
  (search-forward old)
  (replace-match new)
  (run-idle-work))

(defun problems (buffer)
  (with-current-buffer buffer
    (mapcar #'flymake-diagnostic-text (flymake-diagnostics))))

(let ((caller (find-file "call.cwl")) observed)
  (run-idle-work)
  (await "the server" #'eglot-managed-p)

  (search-forward "run: tools/pile")
  (xref-find-definitions "pileup")
  (push (cons 'definition (buffer-name)) observed)

  (retype "bams:" "alignments:")
  (await "an error" (lambda () (problems caller)))
  (push (cons 'broken (problems caller)) observed)
  (retype "alignments:" "bams:")
  (await "the end of the errors" (lambda () (not (problems caller))))

  (search-forward "  refer")
  (eglot-rename "fasta")
  (push (cons 'tool (buffer-string)) observed)
  (push (cons 'caller (with-current-buffer caller (buffer-string))) observed)

  (with-temp-file (getenv "RESULT_FILE") (insert (json-encode observed))))
